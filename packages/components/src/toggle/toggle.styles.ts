import { css } from 'lit';
import { buttonStyles } from '../internal/button-styles.js';
import { controlStyles } from '../internal/form/styles.js';
import { color, radius } from '../internal/tokens.js';

export const styles = [
  controlStyles,
  buttonStyles,
  css`
    :host {
      display: inline-flex;
      flex-shrink: 0;
      width: fit-content;
      border-radius: ${radius()};
      vertical-align: middle;
    }
    button {
      border-radius: inherit;
      color: ${color('muted-foreground')};
    }
    #control[aria-pressed='true'] {
      z-index: 1;
      border-color: ${color('primary')};
      background-color: ${color('selection')};
      color: ${color('primary')};
    }
    @media (forced-colors: active) {
      #control[aria-pressed='true'] {
        forced-color-adjust: none;
        background-color: Highlight;
        color: HighlightText;
      }
    }
  `,
];
