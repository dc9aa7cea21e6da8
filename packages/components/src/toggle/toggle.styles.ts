import { css } from 'lit';
import { buttonHostStyles, buttonStyles } from '../internal/button-styles.js';
import { controlStyles } from '../internal/form/styles.js';
import { color } from '../internal/tokens.js';

export const styles = [
  controlStyles,
  buttonStyles,
  buttonHostStyles,
  css`
    button {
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
