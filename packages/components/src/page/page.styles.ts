import { css } from 'lit';
import { fontSize, space } from '../internal/tokens.js';

export const styles = css`
  :host {
    display: flex;
    flex-direction: column;
    gap: ${space(4)};
    outline-offset: -2px;
  }
  :host([data-inset]) {
    padding: var(--nemo-page-padding, var(--_edge, ${space(6)}));
  }
  ::slotted(:not([data-shrinks])) {
    flex-shrink: 0;
  }
  h1 {
    margin: 0;
    font-size: ${fontSize(20)};
    font-weight: 600;
  }
`;
