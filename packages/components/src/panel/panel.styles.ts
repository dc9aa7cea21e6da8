import { css } from 'lit';
import { color, radius, space } from '../internal/tokens.js';

export const styles = css`
  :host {
    display: flex;
    flex-direction: column;
    gap: ${space(3)};
    padding: ${space(4)};
    border: 1px solid ${color('border')};
    border-radius: ${radius(10)};
    background-color: ${color('surface')};
    color: ${color('foreground')};
  }
  :host([data-flex]:empty:not([data-titled])) {
    padding: 0;
    border-style: none;
    background-color: transparent;
  }
  :host([data-flush]) {
    padding: 0;
  }
  :host([scroll]) ::slotted(*) {
    flex-shrink: 0;
  }
  [part='header'] {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: ${space(2)};
  }
  h2 {
    margin: 0;
    font: inherit;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  [part='subtitle'] {
    flex: 1 1 auto;
    color: ${color('muted-foreground')};
  }
  ::slotted([slot='actions']) {
    align-self: end;
  }
  /* Actions overhang the row, so that titles line up across cards with and without them. */
  [part='header'] ::slotted(*) {
    align-self: center;
    margin-block: ${space(-1.5)};
  }
`;
