/** The parts of a chart that are HTML: the legend, what follows the pointer, and the data table. */
import { html, nothing, type TemplateResult } from 'lit';
import type { Declarations } from '../internal/box.js';
import { formatNumber, formatPercent } from '../internal/format.js';
import { inlineStyle } from '../internal/inline-style.js';
import { color } from '../internal/tokens.js';
import { defineWords } from '../internal/words.js';
import { decimate } from './decimate.js';
import { shortText, valueText, type Spot } from './drawing.js';
import { extentOf, type ChartModel, type Series } from './model.js';
import type { Subject } from './painter.js';
import { isPale, PALE, seriesRole } from './palette.js';
import { FAMILIES } from './types.js';

export const word = defineWords('chart', {
  name: 'Chart',
  hint: 'Arrow keys move between points.',
  other: 'Other',
  point: 'Point',
  missing: 'no value',
  resetZoom: 'Reset zoom',
  table: 'Data',
  sampledTable: 'Data: the peaks, {shown} of {total} points',
  unknownType: 'There is no chart of the type "{type}"',
});

/** Nobody listens to more rows. */
export const TABLE_ROWS = 60;
const SAMPLED_ROWS = 20;
const TOOLTIP_GAP = 12;

function swatch(index: number): TemplateResult {
  const styles = {
    color: color(seriesRole(index)).cssText,
    opacity: isPale(index) ? String(PALE) : '',
  };
  return html`<span class="swatch" ${inlineStyle(styles)}></span>`;
}

/** Every series that has a value to tell, a bubble's size included. */
function allSeries({ series, sizes }: ChartModel): Series[] {
  return sizes ? [...series, sizes] : series;
}

function textAt({ model, settings }: Subject, series: Series, index: number): string {
  return valueText(series.values[index]!, series === model.sizes ? {} : settings);
}

function legendItem(
  { hidden }: Subject,
  name: string,
  index: number,
  toggle: (name: string) => void,
  share?: string,
): TemplateResult {
  return html`<button aria-pressed=${!hidden.has(name)} @click=${() => toggle(name)}>
    ${swatch(index)}<span class="name">${name}</span>${share ? html`<b>${share}</b>` : nothing}
  </button>`;
}

/** The legend in the title row. A lone series needs none, unless it was given a name. */
export function renderLegend(
  subject: Subject,
  toggle: (name: string) => void,
): TemplateResult | typeof nothing {
  const { model, settings } = subject;
  const family = FAMILIES[model.type];
  if (family === 'heatmap') {
    const [low, high] = extentOf(model.series[0]!.values).map((end) => shortText(end, settings));
    return html`<div part="legend" class="scale">${low}<span class="heat"></span>${high}</div>`;
  }
  const isNamed = model.series.length > 1 || settings.seriesLabels?.length;
  if (!isNamed || ['pie', 'stages', 'candles'].includes(family)) return nothing;
  return html`<div part="legend">
    ${model.series.map(({ name }, index) => legendItem(subject, name, index, toggle))}
  </div>`;
}

/** A pie's legend, with each slice's share. */
export function renderShares(subject: Subject, toggle: (name: string) => void): TemplateResult {
  const { model, hidden } = subject;
  const slices = Array.from(model.series[0]!.values, (value, at) => ({
    value,
    name: model.labelAt(at),
  }));
  const total = slices.reduce((sum, { name, value }) => sum + (hidden.has(name) ? 0 : value), 0);
  return html`<div part="legend" class="shares">
    ${slices.map(({ name, value }, index) => {
      const percent = (value / total) * 100 || 0;
      const share = hidden.has(name)
        ? ''
        : formatPercent(percent < 1 ? percent : Math.round(percent));
      return legendItem(subject, name, index, toggle, share);
    })}
  </div>`;
}

/** A point's label and values as one sentence. */
export function describePoint(subject: Subject, index: number): string {
  const values = allSeries(subject.model)
    .filter(({ name }) => !subject.hidden.has(name))
    .map((series) => `${series.name} ${textAt(subject, series, index) || word('missing')}`);
  return `${subject.model.labelAt(index)}: ${values.join(', ')}`;
}

/** Beside the spot, on whichever side has more room, and never outside the plot. */
function tooltipPlace({ x, y }: Spot, width: number, height: number): Declarations {
  const across = x > width / 2 ? `${x - TOOLTIP_GAP}px - 100%` : `${x + TOOLTIP_GAP}px`;
  const left = `clamp(0px, ${across}, ${width}px - 100%)`;
  return { translate: `${left} clamp(0px, ${y}px - 50%, ${height}px - 100%)` };
}

export function renderTooltip(
  subject: Subject,
  index: number,
  spots: Spot[],
  { width, height }: { width: number; height: number },
): TemplateResult {
  const { model, hidden } = subject;
  const family = FAMILIES[model.type];
  const swatchOf = (at: number): unknown => {
    if (family === 'candles' || at >= model.series.length) return nothing;
    return swatch(family === 'pie' || family === 'stages' ? index : at);
  };
  const dots = spots
    .filter((spot) => spot.color)
    .map(({ x, y, color }) => inlineStyle({ left: `${x}px`, top: `${y}px`, color }));

  return html`${dots.map((place) => html`<span class="dot" ${place}></span>`)}
    <div part="tooltip" ${inlineStyle(tooltipPlace(spots[0]!, width, height))}>
      <div class="name">${model.labelAt(index)}</div>
      ${allSeries(model).map((series, at) =>
        hidden.has(series.name)
          ? nothing
          : html`<div class="reading">
              ${swatchOf(at)}<span class="name">${series.name}</span>
              <b>${textAt(subject, series, index) || '–'}</b>
            </div>`,
      )}
    </div>`;
}

/** The data for screen readers. Of a long series it has the peaks. */
export function renderTable(subject: Subject): TemplateResult {
  const { model } = subject;
  const series = allSeries(model);
  const total = model.whole?.count ?? model.count;
  const rows = total > TABLE_ROWS ? SAMPLED_ROWS : TABLE_ROWS;
  const shown = decimate(model.x, series[0]!.values, 0, model.count, rows / 2);
  const counts = { shown: formatNumber(shown.length), total: formatNumber(total) };
  return html`<table>
    <caption>
      ${word(shown.length < total ? 'sampledTable' : 'table', counts)}
    </caption>
    <thead>
      <tr>
        <th scope="col">${model.labelName || word('point')}</th>
        ${series.map(({ name }) => html`<th scope="col">${name}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${shown.map(
        (index) =>
          html`<tr>
            <th scope="row">${model.labelAt(index)}</th>
            ${series.map((each) => html`<td>${textAt(subject, each, index) || word('missing')}</td>`)}
          </tr>`,
      )}
    </tbody>
  </table>`;
}
