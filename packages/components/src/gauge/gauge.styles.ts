import { css } from 'lit';
import { color, fontSize, radius, space } from '../internal/tokens.js';

export const styles = css`
  :host {
    display: flex;
    flex-direction: column;
    gap: ${space(2)};
  }
  :host([data-card]) {
    padding: ${space(4)};
    border: 1px solid ${color('border')};
    border-radius: ${radius(10)};
    background-color: ${color('surface')};
  }
  .dial {
    position: relative;
    align-self: center;
    width: var(--nemo-gauge-size, ${space(44)});
    max-width: 100%;
    container-type: inline-size;
  }
  .dial > svg {
    display: block;
    fill: none;
    stroke-width: 7;
    stroke-linecap: round;
  }
  .dial > svg:dir(rtl) {
    scale: -1 1;
  }
  [part='track'] {
    stroke: ${color('border')};
  }
  [part='arc'] {
    stroke: var(--_fill, var(--nemo-gauge-color, ${color('chart-1')}));
  }
  .mark {
    stroke: var(--_fill);
    stroke-width: 1.5;
    stroke-linecap: butt;
  }
  [part='figure'] {
    position: absolute;
    inset: 37% 16% auto;
    place-content: center;
    text-align: center;
  }
  [part='value'] {
    width: 100%;
    font-size: min(15cqi, 110cqi / var(--_length));
    line-height: 1.2;
  }
  [part='unit'] {
    font-size: ${fontSize(12)};
  }
  [part='range'] {
    display: flex;
    justify-content: space-between;
    color: ${color('muted-foreground')};
    font-size: ${fontSize(12)};
    font-variant-numeric: tabular-nums;
  }
  [part='range'] span {
    min-width: 27%;
    text-align: center;
  }
  [part='label'] {
    justify-content: center;
  }
  @media (forced-colors: active) {
    [part='track'] {
      stroke: CanvasText;
      stroke-width: 1;
    }
    [part='arc'] {
      stroke: Highlight;
    }
  }
`;
