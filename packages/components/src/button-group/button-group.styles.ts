import { css } from 'lit';
import { space } from '../internal/tokens.js';

export const styles = css`
  :host {
    align-content: center;
  }
  div {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: ${space(2)};
  }
  :host([attached]) div {
    flex-wrap: nowrap;
    gap: 0;
  }
  :host([attached]) nemo-button + nemo-button,
  :host([attached]) nemo-button + slot::slotted(*),
  :host([attached]) ::slotted(:not(:first-child)) {
    margin-inline-start: -1px;
    border-start-start-radius: 0;
    border-end-start-radius: 0;
  }
  :host([attached]) nemo-button:not(:last-of-type),
  :host([attached]:not(:empty)) nemo-button,
  :host([attached]) ::slotted(:not(:last-child)) {
    border-start-end-radius: 0;
    border-end-end-radius: 0;
  }
  nemo-button:focus-within,
  ::slotted(:focus-within) {
    z-index: 1;
  }
`;
