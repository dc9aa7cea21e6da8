import { css } from 'lit';
import { buttonHostStyles, buttonStyles } from '../internal/button-styles.js';
import { controlSizeStyles } from '../internal/control-size.js';
import { popupStyles } from '../internal/overlay/popup.js';
import { space } from '../internal/tokens.js';

export const styles = [
  controlSizeStyles,
  buttonStyles,
  buttonHostStyles,
  popupStyles,
  css`
    .buttons {
      display: flex;
      flex: 1;
      border-radius: inherit;
    }
    button:first-of-type {
      flex: 1 1 auto;
    }
    button:focus-visible {
      z-index: 1;
    }
    #trigger:not(.icon-only) {
      padding-inline-end: ${space(2)};
    }
    [part='action'] {
      border-inline-end: 0;
      border-start-end-radius: 0;
      border-end-end-radius: 0;
    }
    :host([split]) #trigger {
      border-inline-start-color: color-mix(in srgb, currentColor 20%, transparent);
      border-start-start-radius: 0;
      border-end-start-radius: 0;
    }
    .popup {
      min-width: max(var(--_anchor-width, 0px), ${space(44)});
      outline: 0;
    }
  `,
];
