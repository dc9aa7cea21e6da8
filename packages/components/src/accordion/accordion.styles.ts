import { css } from 'lit';
import { color, radius, space } from '../internal/tokens.js';

export const styles = css`
  :host {
    --_inset: 0px;
    display: flex;
    flex-direction: column;
  }
  :host(:not([bordered='false'])) {
    --_inset: ${space(4)};
    border: 1px solid ${color('border')};
    border-radius: ${radius(10)};
    background-color: ${color('surface')};
    color: ${color('foreground')};
  }
  :host(:not([bordered='false'])) nemo-accordion-item:not(:first-child),
  :host(:not([bordered='false'])) ::slotted(:not(:first-child)) {
    border-top: 1px solid ${color('border')};
  }
`;
