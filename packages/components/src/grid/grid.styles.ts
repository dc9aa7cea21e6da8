import { css } from 'lit';
import { space } from '../internal/tokens.js';

export const styles = css`
  :host {
    display: grid;
    grid-template-columns: repeat(var(--_columns, 1), minmax(0, 1fr));
    gap: ${space(4)};
    max-width: 100%;
    /* Its width decides its columns, so the columns must not decide its width. */
    contain: inline-size;
  }
  :host(:not([data-flex])) {
    align-content: start;
  }
`;
