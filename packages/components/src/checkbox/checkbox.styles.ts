import { css } from 'lit';
import { tickStyles } from '../internal/form/tick-styles.js';
import { radius } from '../internal/tokens.js';

export const styles = [
  tickStyles,
  css`
    input {
      border-radius: min(${radius(4)}, 30%);
    }
    input:checked::before {
      content: '';
      width: 38%;
      height: 66%;
      border: solid;
      border-width: 0 2px 2px 0;
      translate: 0 -10%;
      rotate: 45deg;
    }
    input:indeterminate::before {
      content: '';
      width: 60%;
      height: 0;
      border: 1px solid;
      translate: none;
      rotate: none;
    }
    #message {
      padding-inline-start: calc(var(--_box) * 1.5);
    }
  `,
];
