import { css } from 'lit';
import { color, fontSize, radius, space } from '../internal/tokens.js';

export const styles = css`
  [part='link'] {
    position: relative;
  }
  [part='badge'] {
    min-width: ${space(5.5)};
    padding: 0 ${space(1.5)};
    border-radius: ${radius(9999)};
    background: ${color('raised')};
    color: ${color('foreground')};
    font-size: ${fontSize(12)};
    line-height: ${space(5)};
    font-variant-numeric: tabular-nums;
    text-align: center;
  }
  [part='badge'].danger {
    background: color-mix(in srgb, ${color('danger-fill')} 14%, ${color('background')});
    color: ${color('danger')};
  }
  .initial {
    width: 16px;
    text-align: center;
    text-transform: uppercase;
  }
  :host([rail]) [part='link'] {
    justify-content: center;
    padding: 0;
  }
  /* On the rail a badge is a dot. Its text stays for screen readers. */
  :host([rail]) [part='badge'] {
    position: absolute;
    inset-block-start: 4px;
    inset-inline-end: 4px;
    width: 6px;
    min-width: 0;
    height: 6px;
    padding: 0;
    overflow: hidden;
    border: 3px solid;
    text-indent: 8px;
  }
`;
