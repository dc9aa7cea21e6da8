import { css, unsafeCSS } from 'lit';
import { color, fontSize, radius, space } from '../internal/tokens.js';

/** Neighbours take different colours with no one having to choose them. */
const seriesRules = (['chart-1', 'chart-2', 'chart-3', 'chart-5'] as const).map(
  (role, index, { length }) =>
    `:host(:nth-of-type(${length}n+${index + 1})){--_series:${color(role)}}`,
);

export const styles = css`
  ${unsafeCSS(seriesRules.join(''))}
  :host {
    display: flex;
    flex-direction: column;
    gap: ${space(1)};
    padding: ${space(4)} ${space(4)} ${space(3.5)};
    border: 1px solid ${color('border')};
    border-radius: ${radius(10)};
    background-color: ${color('surface')};
    color: ${color('foreground')};
  }
  .body {
    display: flex;
    align-items: end;
    justify-content: space-between;
    gap: ${space(3)};
  }
  .text {
    display: grid;
    gap: 2px;
  }
  [part='figure'] [part='placeholder'] {
    width: ${space(24)};
  }
  [part='footnote'] {
    --nemo-icon-size: 12px;
    --nemo-icon-stroke: 2.25;
    display: flex;
    flex-wrap: wrap;
    gap: 0 ${space(1)};
    color: ${color('muted-foreground')};
    font-size: ${fontSize(12)};
    font-variant-numeric: tabular-nums;
    line-height: ${fontSize(16)};
  }
  [part='change'] {
    display: flex;
    align-items: center;
    gap: 2px;
    color: var(--_ink);
    white-space: nowrap;
  }
  [part='sparkline'] {
    flex: 1 1 0;
    width: ${space(23)};
    min-width: ${space(10)};
    max-width: ${space(28)};
    height: ${space(9)};
    margin-top: ${space(-1)};
    overflow: visible;
    color: var(--nemo-stat-color, var(--_series));
  }
  @media (forced-colors: active) {
    [part='sparkline'] {
      color: CanvasText !important;
    }
  }
  .line {
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
    vector-effect: non-scaling-stroke;
  }
  :host > [part='placeholder'] {
    align-items: start;
    gap: ${space(1)};
    padding: 0;
    overflow: visible;
    font-size: ${fontSize(12)};
    text-align: start;
  }
  [part='notice'] {
    margin-top: ${space(1)};
    padding-inline: ${space(2)};
    border-radius: ${radius()};
    /* A card is too narrow for one line, which would cut off the age. */
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    row-gap: 0;
  }
  [part='notice'] span {
    grid-row: 2;
    white-space: normal;
  }
  [part='notice'] .action {
    grid-area: 1 / 2 / 3;
  }
`;
