/** What passes between the element and the renderer of each family of charts. */
import type { Chart, ChartDataset, ChartOptions, ChartType as ControllerName } from 'chart.js';
import { formatValue } from '../internal/format.js';
import { firstAtLeast } from '../internal/search-sorted.js';
import type { ChartModel, Series } from './model.js';
import { seriesColor, type Palette } from './palette.js';
import type { ChartSettings } from './types.js';

/** A stretch of the x axis, in the units of the model's `x`. */
export type Span = [from: number, to: number];

export interface Scene {
  model: ChartModel;
  settings: ChartSettings;
  palette: Palette;
  /** The names of the series, or of a pie's slices, that the reader switched off. */
  hidden: ReadonlySet<string>;
  zoom?: Span;
  width: number;
  height: number;
}

/** A place on the canvas. One with a colour gets a dot. */
export interface Spot {
  x: number;
  y: number;
  color?: string;
}

export interface Drawing {
  controller: ControllerName;
  labels?: string[];
  datasets: ChartDataset[];
  options: ChartOptions;
  /** Draws what Chart.js has no element for, over the datasets. */
  paint?(chart: Chart): void;
  /** The index of the point that a pointer here means, or -1. */
  pick(chart: Chart, x: number, y: number): number;
  /** Where a point is drawn. */
  locate(chart: Chart, index: number): Spot[];
  /** The position on the x axis under a pixel. Charts that have it can be zoomed. */
  positionAt?(chart: Chart, x: number): number;
  crosshair?: boolean;
}

export type Renderer = (scene: Scene) => Drawing;

export function shownSeries({ model, palette, hidden }: Scene): (Series & { color: string })[] {
  return model.series
    .map((series, at) => ({ ...series, color: seriesColor(palette, at) }))
    .filter(({ name }) => !hidden.has(name));
}

/** The indexes of the points inside the zoom. */
export function shownRange(model: ChartModel, zoom?: Span): [from: number, to: number] {
  if (!zoom) return [0, model.count];
  let to = firstAtLeast(model.x, zoom[1]);
  while (model.x[to] === zoom[1]) to++;
  return [firstAtLeast(model.x, zoom[0]), to];
}

/** A value in full, for tooltips and the table. */
export function valueText(
  value: number,
  { format, unit, digits, timeZone }: ChartSettings,
): string {
  return formatValue(value, { format: format || 'number', unit, digits, timeZone });
}

/** A value in short, for axes and labels. */
export function shortText(value: number, { format, unit }: ChartSettings): string {
  return formatValue(value, { format: !format || format === 'number' ? 'compact' : format, unit });
}
