import { css } from 'lit';
import { buttonHostStyles, buttonStyles } from '../internal/button-styles.js';

export const styles = [
  buttonStyles,
  buttonHostStyles,
  css`
    :host([full-width]) {
      flex-shrink: 1;
      width: 100%;
    }
    :host([data-flex]) {
      width: auto;
    }
    button {
      flex: 1;
    }
    :host([align='left']) button {
      justify-content: start;
      text-align: start;
    }
    :host([align='right']) button {
      justify-content: end;
      text-align: end;
    }
    :host([busy]) button {
      cursor: progress;
    }
    :host([busy]) button::before {
      content: '';
      flex: none;
      width: 1em;
      height: 1em;
      border: 2px solid;
      border-inline-end-color: transparent;
      border-radius: 50%;
      forced-color-adjust: none;
      animation: spin var(--_still, 0.8s) linear infinite;
    }
    @keyframes spin {
      to {
        rotate: 1turn;
      }
    }
  `,
];
