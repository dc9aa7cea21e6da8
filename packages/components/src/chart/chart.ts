import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { DataCard } from '../internal/data-card.js';
import { dataState } from '../internal/data-state.js';
import type { ValueFormat } from '../internal/format.js';
import { inlineStyle } from '../internal/inline-style.js';
import { toRows } from '../internal/values.js';
import { styles } from './chart.styles.js';
import { Explorer } from './explorer.js';
import { buildModel } from './model.js';
import { Painter, type Subject } from './painter.js';
import { PALETTE_ROLES } from './palette.js';
import {
  describePoint,
  renderLegend,
  renderShares,
  renderTable,
  renderTooltip,
  TABLE_ROWS,
  word,
} from './parts.js';
import {
  FAMILIES,
  toChartType,
  type AxisType,
  type ChartSettings,
  type ChartType,
  type Threshold,
} from './types.js';

/** The table of a long series follows the picture by this long, so that it never holds one up. */
const TABLE_DELAY_MS = 200;

/**
 * @summary A chart of rows of data. Fields that are not named are told from the data.
 * @tag nemo-chart
 * @configType line_chart type=line
 * @configType realtime_chart type=realtime
 * @configType area_chart type=area
 * @configType bar_chart type=bar
 * @configType column_chart type=column
 * @configType stacked_column_chart type=stacked-column
 * @configType clustered_column_chart type=clustered-column
 * @configType stacked_bar_chart type=stacked-bar
 * @configType clustered_bar_chart type=clustered-bar
 * @configType pie_chart type=pie
 * @configType donut_chart type=donut
 * @configType candlestick_chart type=candlestick
 * @configType scatter_chart type=scatter
 * @configType bubble_chart type=bubble
 * @configType heatmap_chart type=heatmap
 * @configType radar_chart type=radar
 * @configType pyramid_chart type=pyramid
 * @configType funnel_chart type=funnel
 * @slot actions - Controls at the end of the title row.
 * @csspart plot - The area that is drawn in, which takes the focus.
 * @csspart legend - The list of series or slices.
 * @csspart tooltip - The values of the point that is being read.
 * @fires nemo-select - The reader clicked a point or pressed Enter on it. `detail.value` is `{ label, values }`.
 * @fires nemo-zoom - The reader zoomed. `detail.value` is `{ from, to }` on the x axis, or null.
 * @fires nemo-retry - The reader asked for the data to be fetched again.
 */
export class NemoChart extends DataCard implements ChartSettings {
  static override styles = styles;

  /** The kind of chart. */
  @property() type: ChartType = 'line';
  /** The rows: a list, or an object with the list under `items`. Set a new one to update. */
  @property({ type: Array }) data?: unknown;

  /** The field along the x axis. */
  @property({ attribute: 'x-field' }) xField?: string;
  /** The field of the values. In horizontal bars and heatmaps, that of the categories. */
  @property({ attribute: 'y-field' }) yField?: string;
  /** The fields of the values of horizontal bars, one series each. */
  @property({ type: Array, attribute: 'x-fields' }) xFields?: string[];
  /** The fields of the values, one series each. In a radar, the names of the rows. */
  @property({ type: Array, attribute: 'y-fields' }) yFields?: string[];
  /** The field of the values of a pie, heatmap, pyramid or funnel. */
  @property({ attribute: 'value-field' }) valueField?: string;
  /** The field that names each slice, stage or radar polygon. */
  @property({ attribute: 'label-field' }) labelField?: string;
  /** The field that sizes each bubble. */
  @property({ attribute: 'size-field' }) sizeField?: string;
  /** The field of each candle's first value. */
  @property({ attribute: 'open-field' }) openField?: string;
  /** The field of each candle's highest value. */
  @property({ attribute: 'high-field' }) highField?: string;
  /** The field of each candle's lowest value. */
  @property({ attribute: 'low-field' }) lowField?: string;
  /** The field of each candle's last value. */
  @property({ attribute: 'close-field' }) closeField?: string;
  /** The fields that are a radar's axes. */
  @property({ type: Array }) categories?: string[];
  /** The names of the series, in order. Unset, they are their fields' names. */
  @property({ type: Array, attribute: 'series-labels' }) seriesLabels?: string[];

  /** How the x field is read. Unset, it is told from the data. */
  @property({ attribute: 'x-type' }) xType?: AxisType;
  /** The IANA zone of times. Unset, it is the viewer's. */
  @property({ attribute: 'time-zone' }) timeZone?: string;
  /** Labels only every so many categories. */
  @property({ type: Number, attribute: 'tick-margin' }) tickMargin?: number;
  /** How values are written. Unset, they are numbers, compact on the axis. */
  @property() format?: ValueFormat;
  /** Written after each value. */
  @property() unit?: string;
  /** The exact number of decimals in tooltips. */
  @property({ type: Number }) digits?: number;
  /** The low end of the value axis. */
  @property({ type: Number, attribute: 'min-value' }) minValue?: number;
  /** The high end of the value axis. */
  @property({ type: Number, attribute: 'max-value' }) maxValue?: number;
  /** Levels to draw across the chart: numbers, or `{ value, label, tone }`. */
  @property({ type: Array }) thresholds?: (Threshold | number)[];
  /** A longer step along x breaks the line. Unset, five missed readings of a steady time series do. */
  @property({ type: Number, attribute: 'max-gap' }) maxGap?: number;
  /** Draws lines across missing values. */
  @property({ type: Boolean, attribute: 'span-gaps' }) spanGaps?: boolean;

  /** Marks each point of a line, while they are far enough apart. */
  @property({ type: Boolean }) dot?: boolean;
  /** Joins points with straight lines rather than curves. */
  @property({ type: Boolean }) linear?: boolean;
  /** Writes the value on each bar or heatmap cell. */
  @property({ type: Boolean, attribute: 'show-label' }) showLabel?: boolean;
  /** Leaves out the legend. */
  @property({ type: Boolean, attribute: 'hide-legend' }) hideLegend?: boolean;
  /** The opacity at the top of an area, from 0 to 1. */
  @property({ type: Number, attribute: 'fill-opacity' }) fillOpacity?: number;
  /** The radius of a pie's hole, in pixels. */
  @property({ type: Number, attribute: 'inner-radius' }) innerRadius?: number;
  /** The radius of a pie, in pixels. Unset, it fills the plot. */
  @property({ type: Number, attribute: 'outer-radius' }) outerRadius?: number;
  /** The radius of a scatter chart's dots. Unset, it is 4. */
  @property({ type: Number, attribute: 'dot-size' }) dotSize?: number;
  /** The radius of the smallest bubble. Unset, it is 4. */
  @property({ type: Number, attribute: 'min-radius' }) minRadius?: number;
  /** The radius of the largest bubble. Unset, it is 30. */
  @property({ type: Number, attribute: 'max-radius' }) maxRadius?: number;

  readonly #painter = new Painter(this);
  readonly #explorer = new Explorer(this, this.#painter);
  readonly #hidden = new Set<string>();
  #subject?: Subject;
  /** What the table for screen readers shows. */
  #tabled?: Subject;
  #tableTimer?: ReturnType<typeof setTimeout>;
  #isExplored = false;

  constructor() {
    super();
    this.#explorer.onZoom = () => this.#redraw();
  }

  /** Shows the whole x axis again. */
  resetZoom(): void {
    this.#explorer.zoom = undefined;
    this.#redraw();
  }

  #redraw(): void {
    const { model, zoom } = this.#explorer;
    this.#subject = model && { model, zoom, settings: this, hidden: this.#hidden };
    this.#painter.show(this.#subject);
    if (!model || model.count <= TABLE_ROWS) this.#tabled = this.#subject;
    else if (!this.#tableTimer) this.#tableTimer = setTimeout(this.#updateTable, TABLE_DELAY_MS);
    this.requestUpdate();
  }

  readonly #updateTable = (): void => {
    this.#tableTimer = undefined;
    this.#tabled = this.#subject;
    this.requestUpdate();
  };

  #readData(): void {
    const type = toChartType(this.type);
    const rows = toRows(this.data);
    this.#explorer.read(type && buildModel(type, rows, this, word('other'), !this.#isExplored));
    this.#redraw();
  }

  /** From the reader's first touch on, every point must be there to be read. */
  readonly #explore = (): void => {
    this.#isExplored = true;
    if (!this.#explorer.model?.whole) return;
    this.#readData();
    this.#painter.drawNow();
  };

  readonly #toggleSeries = (name: string): void => {
    if (!this.#hidden.delete(name)) this.#hidden.add(name);
    this.#redraw();
  };

  protected override willUpdate(changed: PropertyValues): void {
    const isOwn = (name: PropertyKey): boolean => !DataCard.elementProperties.has(name);
    if ([...changed.keys()].some(isOwn)) this.#readData();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.#painter.pending;
    return super.getUpdateComplete();
  }

  #renderOverlay(): TemplateResult | typeof nothing {
    const { chart, drawing } = this.#painter.surface ?? {};
    const { index, spots, brush } = this.#explorer;
    if (!this.#subject || !chart) return nothing;
    const { top, height } = chart.chartArea;
    const strip = (name: string, from: number, to: number): TemplateResult => {
      const place = {
        top: `${top}px`,
        height: `${height}px`,
        left: `${from}px`,
        width: `${to - from}px`,
      };
      return html`<span class=${name} ${inlineStyle(place)}></span>`;
    };
    if (brush) return strip('brush', ...brush);
    if (!spots[0]) return nothing;
    const { x } = spots[0];
    return html`${drawing!.crosshair ? strip('crosshair', x - 0.5, x + 0.5) : nothing}
    ${renderTooltip(this.#subject, index, spots, chart)}`;
  }

  #renderPlot(): TemplateResult {
    const explorer = this.#explorer;
    const { index, isByKey } = explorer;
    const spoken =
      this.#subject && isByKey && index >= 0 ? describePoint(this.#subject, index) : '';
    return html`<div
      part="plot"
      class="plot"
      role="application"
      tabindex="0"
      aria-roledescription=${word('name')}
      aria-label=${this.title || this.accessibleLabel || word('name')}
      aria-description=${word('hint')}
      ?hidden=${!this.#subject || this.#painter.error !== undefined}
      @focus=${this.#explore}
      @pointerenter=${this.#explore}
      @keydown=${explorer.onKeyDown}
      @pointerdown=${explorer.onPointerDown}
      @pointermove=${explorer.onPointerMove}
      @pointerup=${explorer.onPointerUp}
      @pointerleave=${explorer.onLeave}
      @pointercancel=${explorer.onLeave}
      @blur=${explorer.onLeave}
      @dblclick=${() => explorer.setZoom(undefined)}
    >
      <canvas aria-hidden="true"></canvas>
      <div class="overlay" aria-hidden="true">${this.#renderOverlay()}</div>
      <div class="visually-hidden" role="status">${spoken}</div>
    </div>`;
  }

  #renderResetZoom(): TemplateResult | typeof nothing {
    if (!this.#explorer.zoom) return nothing;
    const reset = (): void => {
      this.#explorer.setZoom(undefined);
      this.renderRoot.querySelector<HTMLElement>('.plot')!.focus();
    };
    return html`<button class="action reset" @click=${reset}>${word('resetZoom')}</button>`;
  }

  protected override render(): TemplateResult {
    const subject = this.#subject;
    const state = dataState(this.status, Boolean(subject));
    const problem = toChartType(this.type)
      ? this.#painter.error
      : word('unknownType', { type: this.type });
    const hasLegend = subject && !this.hideLegend;
    const hasShares = hasLegend && FAMILIES[subject.model.type] === 'pie';
    // A swatch's transition is how a canvas hears of any change to the theme. Its end would be a frame late.
    return html`${this.renderHeader(hasLegend ? renderLegend(subject, this.#toggleSeries) : nothing)}
      <div class="body ${state}">
        <div class="layout">
          ${this.#renderPlot()} ${hasShares ? renderShares(subject, this.#toggleSeries) : nothing}
          ${problem ? this.renderPlaceholder('empty', 'block', problem) : this.renderPlaceholder(state, 'block')}
        </div>
        ${this.#renderResetZoom()}
        <div class="visually-hidden data">
          ${guard([this.#tabled], () => this.#tabled && renderTable(this.#tabled))}
        </div>
        <div class="swatches" @transitionrun=${this.#painter.recolor}>
          ${PALETTE_ROLES.map((role) => html`<i class=${role}></i>`)}
        </div>
      </div>
      ${this.renderNotice(state)}`;
  }
}
