import { css } from 'lit';
import { buttonStyles } from '../internal/button-styles.js';
import { radius } from '../internal/tokens.js';

export const styles = [
  buttonStyles,
  css`
    :host {
      display: inline-flex;
      flex-shrink: 0;
      width: fit-content;
      max-width: 100%;
      border-radius: ${radius()};
      vertical-align: middle;
    }
    :host([full-width]) {
      flex-shrink: 1;
      width: 100%;
    }
    :host([data-flex]) {
      width: auto;
    }
    button {
      flex: 1;
      border-radius: inherit;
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
