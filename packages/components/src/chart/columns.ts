/** Copies fields out of rows into columns of numbers, which is most of the work for a long series. */
import { readerOf, toNumber } from '../internal/values.js';

/** Sensors send the largest double for "no reading", and an axis that long would overflow. */
export const LARGEST = 1e100;

export function dropHuge(values: Float64Array): Float64Array {
  for (let at = 0; at < values.length; at++) {
    if (values[at]! >= LARGEST || values[at]! <= -LARGEST) values[at] = NaN;
  }
  return values;
}

/**
 * Copies two fields for as long as both are numbers right in their rows, and returns where it
 * stopped. An engine reads a key several times faster at a place that sees no other key.
 */
function copyPairs(
  rows: readonly unknown[],
  [xKey, yKey]: [string, string],
  x: Float64Array,
  y: Float64Array,
): number {
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at] as Record<string, unknown> | null;
    if (typeof row !== 'object' || row === null) return at;
    const position = row[xKey];
    const value = row[yKey];
    if (typeof position !== 'number' || typeof value !== 'number') return at;
    x[at] = position;
    y[at] = value;
  }
  return rows.length;
}

function fill(
  values: Float64Array,
  from: number,
  rows: readonly unknown[],
  key: string,
  convert = toNumber,
): Float64Array {
  const read = readerOf(key);
  for (let at = from; at < rows.length; at++) values[at] = convert(read(rows[at]));
  return dropHuge(values);
}

/** One field of every row, with NaN where it holds no number. */
export function column(rows: readonly unknown[], key: string): Float64Array {
  return fill(new Float64Array(rows.length), 0, rows, key);
}

/** The positions, read by `convert`, and the values of the first series, in one pass. */
export function columnPair(
  rows: readonly unknown[],
  keys: [x: string, y: string],
  convert: (value: unknown) => number,
): [x: Float64Array, y: Float64Array] {
  const [x, y] = [new Float64Array(rows.length), new Float64Array(rows.length)];
  const copied = copyPairs(rows, keys, x, y);
  if (convert !== toNumber) for (let at = 0; at < copied; at++) x[at] = convert(x[at]);
  return [fill(x, copied, rows, keys[0], convert), fill(y, copied, rows, keys[1])];
}
