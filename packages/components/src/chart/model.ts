/** Turns rows into columns of numbers, which is all that drawing, tooltips and the table need. */
import { formatValue } from '../internal/format.js';
import { finish } from '../internal/sliced-task.js';
import { sortPositions } from '../internal/sort.js';
import {
  isBlank,
  isDay,
  isRecord,
  looksLikeTime,
  readerOf,
  toList,
  toNumber,
  toText,
  toTime,
} from '../internal/values.js';
import { column, columnPair, dropHuge } from './columns.js';
import { resolveFields, type Fields } from './fields.js';
import { outlineOf, STRIPS } from './outline.js';
import { FAMILIES, type AxisType, type ChartSettings, type ChartType } from './types.js';

export interface Series {
  name: string;
  /** NaN where a value is missing. */
  values: Float64Array;
}

export interface ChartModel {
  type: ChartType;
  count: number;
  axis: Exclude<AxisType, 'auto'>;
  /** Where each point lies along the axis, never falling. For categories, its index. */
  x: Float64Array;
  series: Series[];
  /** The name of the field that labels the points. */
  labelName: string;
  labelAt(index: number): string;
  /** The zone in which to write the times of the axis. */
  timeZone?: string;
  /** What sets each bubble's size. */
  sizes?: Series;
  /** The two categories of each cell of a heatmap. */
  cells?: { columns: string[]; rows: string[] };
  /** Set where the points are only the outline of a longer series. */
  whole?: {
    count: number;
    positionAt(index: number): number;
    /** Two points that are this close may have had others between them. */
    blur: number;
  };
}

/** Beyond this a pie cannot be read, so the smallest slices are joined. */
const MAX_SLICES = 16;
/** Radar polygons and funnel stages beyond this cannot be told apart. */
const MAX_SHAPES = 50;
const DAY = 86_400_000;

function indexes(count: number): Float64Array {
  const values = new Float64Array(count);
  for (let at = 0; at < count; at++) values[at] = at;
  return values;
}

function isRising(values: Float64Array): boolean {
  for (let at = 1; at < values.length; at++) if (!(values[at]! >= values[at - 1]!)) return false;
  return !Number.isNaN(values[0]);
}

/** The lowest and highest value; infinite the wrong way round if there is none. */
export function extentOf(values: ArrayLike<number>): [low: number, high: number] {
  let low = Infinity;
  let high = -Infinity;
  for (let at = 0; at < values.length; at++) {
    const value = values[at]!;
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return [low, high];
}

function axisOf(key: string, rows: readonly unknown[], wanted?: AxisType): ChartModel['axis'] {
  if (wanted === 'category' || wanted === 'number' || wanted === 'time') return wanted;
  const sample = [...rows.slice(0, 20), ...rows.slice(-20)]
    .map(readerOf(key))
    .filter((value) => !isBlank(value));
  if (sample.length === 0) return 'category';
  if (sample.every((value) => looksLikeTime(key, value))) return 'time';
  return sample.some((value) => Number.isNaN(toNumber(value))) ? 'category' : 'number';
}

/** Makes the function that writes a row's label, with as much of a time as the data needs. */
function labeller(
  rows: readonly unknown[],
  key: string | undefined,
  isTime: boolean,
  timeZone?: string,
): (row: unknown, index: number) => string {
  if (!key) return (_row, index) => String(index + 1);
  const read = readerOf(key);
  if (!isTime) return (row) => toText(read(row));
  const span = Math.abs(toTime(read(rows.at(-1))) - toTime(read(rows[0])));
  const format = isDay(read(rows[0])) ? 'date' : span < DAY ? 'time' : 'datetime';
  return (row) => formatValue(read(row), { format, timeZone });
}

function rowModel(
  type: ChartType,
  rows: readonly unknown[],
  { label, values }: Fields,
  settings: ChartSettings,
): ChartModel {
  const detected = label ? axisOf(label, rows, settings.xType) : 'category';
  const axis = ['line', 'points'].includes(FAMILIES[type]) ? detected : 'category';
  const readLabel = readerOf(label ?? '');
  let [x, first]: [Float64Array, Float64Array?] =
    axis === 'category'
      ? [indexes(rows.length)]
      : columnPair(rows, [label!, values[0]!], axis === 'time' ? toTime : toNumber);

  if (!isRising(x)) {
    const [unsorted, all] = [x, rows];
    const order = finish(sortPositions(rows.length, (at) => unsorted[at], false));
    const placed = [...order].filter((at) => !Number.isNaN(unsorted[at]));
    first = undefined;
    rows = placed.map((at) => all[at]);
    x = Float64Array.from(placed, (at) => unsorted[at]!);
  }

  const labelOf = labeller(rows, label, detected === 'time', settings.timeZone);
  const seriesOf = (key: string, name = key): Series => ({
    name,
    values: (key === values[0] && first) || column(rows, key),
  });
  const names = toList(settings.seriesLabels);
  return {
    type,
    count: rows.length,
    axis,
    x,
    series: values.map((key, at) => seriesOf(key, toText(names[at]) || key)),
    labelName: label ?? '',
    labelAt: (index) => labelOf(rows[index], index),
    timeZone: isDay(readLabel(rows[0])) ? 'UTC' : settings.timeZone,
    sizes: type === 'bubble' && settings.sizeField ? seriesOf(settings.sizeField) : undefined,
  };
}

/** The model of a long line's peaks, if its rows are plain enough to pick from. */
function outlineModel(
  type: ChartType,
  rows: readonly unknown[],
  fields: Fields,
  settings: ChartSettings,
): ChartModel | undefined {
  const { label, values } = fields;
  if (FAMILIES[type] !== 'line' || !label || settings.xType === 'category') return undefined;
  const outline = outlineOf(rows, label, values);
  if (!outline) return undefined;
  const model = rowModel(type, outline, fields, settings);
  const [read, convert] = [readerOf(label), model.axis === 'time' ? toTime : toNumber];
  const whole = {
    count: rows.length,
    positionAt: (index: number): number => convert(read(rows[index])),
    blur: ((model.x.at(-1)! - model.x[0]!) / STRIPS) * 3,
  };
  return { ...model, whole };
}

/** The model with only these points of its one series, and perhaps one more. */
function withPoints(model: ChartModel, kept: number[], extra?: [string, number]): ChartModel {
  const { name, values } = model.series[0]!;
  const points = kept.map((at): [string, number] => [model.labelAt(at), values[at]!]);
  if (extra) points.push(extra);
  return {
    ...model,
    count: points.length,
    x: indexes(points.length),
    series: [{ name, values: Float64Array.from(points, ([, value]) => value) }],
    labelAt: (index) => points[index]![0],
  };
}

/** The points that are parts of a whole: in their order, or the largest first. */
function parts({ series, count }: ChartModel, largestFirst: boolean): number[] {
  const { values } = series[0]!;
  const order = largestFirst
    ? finish(sortPositions(count, (at) => values[at], true))
    : values.keys();
  return [...order].filter((at) => values[at]! >= 0);
}

function pieModel(model: ChartModel, otherLabel: string): ChartModel {
  const slices = parts(model, false);
  if (slices.length <= MAX_SLICES) return withPoints(model, slices);
  const largest = parts(model, true);
  const rest = largest.splice(MAX_SLICES - 1);
  const sum = rest.reduce((total, at) => total + model.series[0]!.values[at]!, 0);
  return withPoints(model, largest, [otherLabel, sum]);
}

/** Each row is a polygon, so the points are the categories and the series are the rows. */
function radarModel(rows: readonly unknown[], fields: Fields, settings: ChartSettings): ChartModel {
  const readers = fields.values.map(readerOf);
  const given = toList(settings.seriesLabels ?? settings.yFields);
  const labelOf = labeller(rows, fields.label, false);
  return {
    type: 'radar',
    count: readers.length,
    axis: 'category',
    x: indexes(readers.length),
    series: rows.slice(0, MAX_SHAPES).map((row, at) => ({
      name: (!settings.labelField && toText(given[at])) || labelOf(row, at),
      values: dropHuge(Float64Array.from(readers, (read) => toNumber(read(row)))),
    })),
    labelName: '',
    labelAt: (index) => fields.values[index]!,
  };
}

function heatmapModel(model: ChartModel, rows: readonly unknown[], yField = ''): ChartModel {
  const read = readerOf(yField);
  const cells = {
    columns: rows.map((_row, at) => model.labelAt(at)),
    rows: rows.map((row) => toText(read(row))),
  };
  return { ...model, cells, labelAt: (at) => `${cells.columns[at]}, ${cells.rows[at]}` };
}

/** Returns nothing when the rows hold no number to draw. A long line may be `outlined`. */
export function buildModel(
  type: ChartType,
  rows: readonly unknown[],
  settings: ChartSettings,
  otherLabel: string,
  outlined = false,
): ChartModel | undefined {
  const fields = resolveFields(type, settings, rows.findLast(isRecord) ?? rows[0]);
  if (rows.length === 0 || fields.values.length === 0) return undefined;

  let model = outlined ? outlineModel(type, rows, fields, settings) : undefined;
  model ??=
    type === 'radar' ? radarModel(rows, fields, settings) : rowModel(type, rows, fields, settings);
  if (FAMILIES[type] === 'pie') model = pieModel(model, otherLabel);
  if (FAMILIES[type] === 'stages') {
    model = withPoints(model, parts(model, type === 'pyramid').slice(0, MAX_SHAPES));
  }
  if (type === 'heatmap') model = heatmapModel(model, rows, fields.row);
  return model.series.some(({ values }) => values.some(Number.isFinite)) ? model : undefined;
}
