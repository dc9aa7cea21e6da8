import { css } from 'lit';
import { color, space } from '../internal/tokens.js';

export const styles = css`
  :host,
  [part='list'] {
    display: flex;
    flex-direction: column;
  }
  [part='placeholder'] .skeleton.rows {
    min-height: ${space(21)};
    mask: linear-gradient(#000 12px, #0000 0) 0 0 / 60% 36px repeat-y;
  }
  :host([divided]) nemo-list-item,
  :host([divided]) ::slotted(*) {
    border-radius: 0;
  }
  :host([divided]) nemo-list-item:not(:first-child),
  :host([divided]) ::slotted(:not(:first-child)) {
    border-top: 1px solid ${color('border')};
  }
`;
