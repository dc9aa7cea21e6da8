import { css } from 'lit';
import { color, fontSize, radius, space } from '../internal/tokens.js';

export const styles = css`
  :host {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-content: center;
    align-items: center;
  }
  [part='label'] {
    margin-bottom: ${space(1.5)};
    overflow-wrap: anywhere;
  }
  [part='value'] {
    grid-area: 1 / 2;
    align-self: start;
    min-width: 4ch;
    margin-inline-start: ${space(2)};
    color: ${color('muted-foreground')};
    font-size: ${fontSize(12)};
    font-variant-numeric: tabular-nums;
    line-height: ${fontSize(20)};
    text-align: end;
  }
  [part='track'] {
    height: var(--nemo-progress-height, ${space(1.5)});
    overflow: hidden;
    border-radius: ${radius(9999)};
    outline: 1px solid transparent;
    background: ${color('border')};
    /* In a row, where nothing else gives it a width. */
    contain: inline-size;
    contain-intrinsic-inline-size: ${space(30)};
  }
  [part='label'] ~ [part='track'] {
    grid-column: 1 / 3;
  }
  [part='bar'] {
    height: 100%;
    border-radius: inherit;
    background: var(--_fill, ${color('primary')});
  }
  .indeterminate {
    width: 35%;
    margin-inline-start: 32.5%;
    animation: travel var(--_still, 1.4s) ease-in-out infinite;
  }
  @keyframes travel {
    from {
      margin-inline-start: -35%;
    }
    to {
      margin-inline-start: 100%;
    }
  }
  @media (forced-colors: active) {
    [part='bar'] {
      background: Highlight;
    }
  }
`;
