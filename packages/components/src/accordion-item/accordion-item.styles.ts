import { css } from 'lit';
import { radius, space } from '../internal/tokens.js';

export const styles = css`
  button {
    flex-direction: row-reverse;
    padding: ${space(2.5)} var(--_inset, 0);
    border-radius: ${radius(10)};
  }
  button:focus-visible {
    outline-offset: -2px;
  }
  :host(:not([open])) button .glyph,
  :host(:not([open]):dir(rtl)) button .glyph {
    rotate: 0deg;
  }
  :host([open]) .glyph {
    rotate: 180deg;
  }
  [part='body'] {
    padding: 0 var(--_inset, 0) ${space(3)};
  }
`;
