import { css } from 'lit';
import { tickStyles } from '../internal/form/tick-styles.js';
import { color, space, transition } from '../internal/tokens.js';

export const styles = [
  tickStyles,
  css`
    :host {
      --_box: ${space(4.5)};
    }
    input {
      justify-items: start;
      width: calc(var(--_box) * 1.75);
      padding: 1px;
      border-radius: var(--_box);
      background-color: ${color('border-strong')};
      color: light-dark(${color('surface')}, ${color('foreground')});
    }
    input::before {
      content: '';
      width: calc(var(--_box) - 4px);
      height: calc(var(--_box) - 4px);
      border-radius: 50%;
      background: currentColor;
      transition: ${transition('margin')};
    }
    input:checked {
      color: ${color('primary-foreground')};
    }
    input:checked::before {
      margin-inline-start: calc(var(--_box) * 0.75);
    }
    #message {
      padding-inline-start: calc(var(--_box) * 1.75 + ${space(2)});
    }
  `,
];
