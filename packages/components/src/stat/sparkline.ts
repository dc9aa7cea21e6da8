import { isRecord, namesTime, readerOf, toNumber, toRows } from '../internal/values.js';

export const WIDTH = 100;
export const HEIGHT = 36;
/** Room for the line's own thickness, and under its lowest point for a little of the wash. */
const TOP = 2;
const BOTTOM = HEIGHT - 5;

/** The numbers in a list of numbers, or of rows. What is not a number is NaN: a gap. */
export function toSeries(data: unknown, field?: string): number[] {
  const rows = toRows(data);
  const sample = rows.findLast(isRecord) ?? {};
  const isMeasure = (key: string): boolean =>
    !namesTime(key) && !Number.isNaN(toNumber(sample[key]));
  const read = readerOf(field || (['value', ...Object.keys(sample)].find(isMeasure) ?? 'value'));
  return rows.map((row) => toNumber(isRecord(row) ? read(row) : row));
}

/** The places to draw: all of a short series, and the lowest and highest of each unit of a long one. */
function keptIndexes(series: number[]): number[] {
  if (series.length <= WIDTH * 2) return [...series.keys()];
  return Array.from({ length: WIDTH }, (_, unit) => {
    const start = Math.floor((unit * series.length) / WIDTH);
    const end = Math.floor(((unit + 1) * series.length) / WIDTH);
    let [low, high] = [start, start];
    for (let index = start; index < end; index++) {
      if (series[index]! < series[low]! || Number.isNaN(series[low])) low = index;
      if (series[index]! > series[high]! || Number.isNaN(series[high])) high = index;
    }
    return low < high ? [low, high] : [high, low];
  }).flat();
}

/** The paths of a sparkline and of the wash under it. Fewer than two numbers make none. */
export function sparklinePaths(series: number[]): { line: string; area: string } | undefined {
  const indexes = keptIndexes(series);
  const values = indexes.map((index) => series[index]!).filter((value) => !Number.isNaN(value));
  if (values.length < 2) return undefined;
  const [min, max] = [Math.min(...values), Math.max(...values)];

  const runs: [x: string, y: string][][] = [[]];
  for (const index of indexes) {
    const value = series[index]!;
    const share = max > min ? (value - min) / (max - min) : 0.5;
    const x = (index * WIDTH) / (series.length - 1);
    if (Number.isNaN(value)) runs.push([]);
    else runs.at(-1)!.push([x.toFixed(1), (BOTTOM - share * (BOTTOM - TOP)).toFixed(1)]);
  }

  let [line, area] = ['', ''];
  for (const run of runs.filter(({ length }) => length > 0)) {
    // The closing step of no length makes a dot of a lone point.
    const path = `M${run.join('L')}h0`;
    line += path;
    area += `${path}V${HEIGHT}H${run[0]![0]}Z`;
  }
  return { line, area };
}
