import { css } from 'lit';
import { color, fontSize, radius, space } from '../internal/tokens.js';

export const styles = css`
  :host {
    position: relative;
    display: inline-flex;
    flex: none;
    width: fit-content;
    vertical-align: middle;
  }
  [part='badge'] {
    min-width: ${space(4.5)};
    padding: 0 ${space(1.25)};
    border-radius: ${radius(9999)};
    outline: 1px solid transparent;
    background: var(--_fill, ${color('danger-fill')});
    color: var(--_on-fill, ${color('danger-foreground')});
    font-size: ${fontSize(11)};
    font-weight: 600;
    font-variant-numeric: tabular-nums;
    line-height: ${space(4.5)};
    text-align: center;
    white-space: nowrap;
  }
  [part='badge'].dot {
    min-width: ${space(2)};
    height: ${space(2)};
    padding: 0;
  }
  .corner {
    position: absolute;
    inset-block-start: 0;
    inset-inline-end: 0;
    translate: 40% -40%;
    pointer-events: none;
  }
  .corner:dir(rtl) {
    translate: -40% -40%;
  }
`;
