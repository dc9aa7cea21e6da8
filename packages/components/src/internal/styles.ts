import { css } from 'lit';
import { color, fontSize, measure } from './tokens.js';

/** Declarations that draw the focus ring. Every `:focus-visible` node has them already. */
export const focusRing = css`
  outline: 2px solid ${color('focus')};
  outline-offset: 2px;
`;

/** What `NemoElement` puts before each element's own styles. */
export const baseStyles = css`
  :host {
    display: block;
    box-sizing: border-box;
    min-width: 0;
    font-family: ${measure('font-family')};
    font-size: ${fontSize()};
    line-height: calc(20 / 14);
  }
  *,
  ::before,
  ::after {
    box-sizing: border-box;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  :host([scroll]) {
    flex: 1 1 auto;
  }
  :host([data-shrinks]) {
    min-height: 0;
  }
  :focus-visible {
    ${focusRing}
  }
  .glyph,
  nemo-icon:not(:defined) {
    flex: none;
    width: var(--nemo-icon-size, 16px);
    height: var(--nemo-icon-size, 16px);
    fill: none;
    stroke: currentColor;
    stroke-width: var(--nemo-icon-stroke, 1.75);
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  @media (prefers-reduced-motion: reduce) {
    :host {
      --_still: 0s;
    }
  }
`;
