import { css } from 'lit';
import { color, fontSize, space, transition } from '../internal/tokens.js';

export const styles = css`
  :host,
  [part='items'] {
    display: flex;
    flex-direction: column;
    gap: 2px;
  }
  [part='caption'] {
    padding: ${space(4)} ${space(2.5)} ${space(1.5)};
    color: ${color('muted-foreground')};
    font-size: ${fontSize(12)};
    font-weight: 500;
  }
  :host(:first-child) [part='caption'] {
    padding-top: ${space(1.5)};
  }
  .glyph {
    transition: ${transition('rotate')};
  }
  [aria-expanded='false'] .glyph {
    rotate: -90deg;
  }
  [aria-expanded='false']:dir(rtl) .glyph {
    rotate: 90deg;
  }
  /* The line hangs from the chevron, and the labels beside it line up with the group's. */
  button + [part='items'] {
    margin-inline-start: calc(${space(2.5)} + 7.5px);
    padding-inline-start: 7.5px;
    border-inline-start: 1px solid ${color('border')};
  }
  :host([rail]:not(:first-child)) {
    margin-top: ${space(1.5)};
    padding-top: ${space(2)};
    border-top: 1px solid ${color('border')};
  }
  :host([rail]) ::slotted(nemo-sidenav-group) {
    margin: 0;
    padding: 0;
    border: 0;
  }
  :host([rail]) ::slotted(:not(nemo-sidenav-item, nemo-sidenav-group)) {
    display: none;
  }
`;
