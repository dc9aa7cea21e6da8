import type { ValueFormat } from '../internal/format.js';

export type ChartType =
  | 'line'
  | 'realtime'
  | 'area'
  | 'bar'
  | 'column'
  | 'stacked-column'
  | 'clustered-column'
  | 'stacked-bar'
  | 'clustered-bar'
  | 'pie'
  | 'donut'
  | 'candlestick'
  | 'scatter'
  | 'bubble'
  | 'heatmap'
  | 'radar'
  | 'pyramid'
  | 'funnel';

/** How positions along the x axis are read. `auto` tells from the data. */
export type AxisType = 'auto' | 'category' | 'number' | 'time';

/** A level drawn across the chart. */
export interface Threshold {
  value: number;
  label?: string;
  /** `warning` by default. */
  tone?: 'success' | 'warning' | 'danger' | 'info' | 'neutral';
}

/** The element's properties that say what to draw. They are described there. */
export interface ChartSettings {
  xField?: string;
  yField?: string;
  xFields?: string[];
  yFields?: string[];
  valueField?: string;
  labelField?: string;
  sizeField?: string;
  openField?: string;
  highField?: string;
  lowField?: string;
  closeField?: string;
  categories?: string[];
  seriesLabels?: string[];
  xType?: AxisType;
  format?: ValueFormat;
  unit?: string;
  digits?: number;
  timeZone?: string;
  minValue?: number;
  maxValue?: number;
  maxGap?: number;
  spanGaps?: boolean;
  thresholds?: (Threshold | number)[];
  dot?: boolean;
  linear?: boolean;
  showLabel?: boolean;
  fillOpacity?: number;
  tickMargin?: number;
  innerRadius?: number;
  outerRadius?: number;
  dotSize?: number;
  minRadius?: number;
  maxRadius?: number;
}

/** Types that one renderer draws. */
export type Family =
  'line' | 'points' | 'bars' | 'candles' | 'heatmap' | 'stages' | 'pie' | 'radar';

export const FAMILIES: Record<ChartType, Family> = {
  line: 'line',
  realtime: 'line',
  area: 'line',
  bar: 'bars',
  column: 'bars',
  'stacked-column': 'bars',
  'clustered-column': 'bars',
  'stacked-bar': 'bars',
  'clustered-bar': 'bars',
  pie: 'pie',
  donut: 'pie',
  candlestick: 'candles',
  scatter: 'points',
  bubble: 'points',
  heatmap: 'heatmap',
  radar: 'radar',
  pyramid: 'stages',
  funnel: 'stages',
};

/** Reads a type in any of its spellings, such as `stacked_bar_chart`. */
export function toChartType(name: unknown): ChartType | undefined {
  const type = String(name || 'line')
    .replaceAll('_', '-')
    .replace(/-chart$/, '')
    .replace('doughnut', 'donut');
  return Object.hasOwn(FAMILIES, type) ? (type as ChartType) : undefined;
}

export function isHorizontal(type: ChartType): boolean {
  return type.endsWith('-bar');
}
