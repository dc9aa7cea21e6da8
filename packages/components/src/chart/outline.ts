/**
 * Picks the rows that give a long series its shape. Reading rows is ten times as quick as copying
 * them into new columns, so a chart draws from these until a reader wants single points.
 */
import { LARGEST } from './columns.js';

/** Narrower than a pixel on any screen. */
export const STRIPS = 4096;
/** With fewer rows, there is little to leave out. */
const LEAST_ROWS = STRIPS * 5;

type Row = Record<string, unknown> | null | undefined;

/** Where the strip that starts at `from` ends; -1 unless the positions are numbers that never fall. */
function stripEnd(rows: readonly Row[], key: string, from: number, width: number): number {
  let previous = rows[from]![key] as number;
  const edge = previous + width;
  for (let at = from + 1; at < rows.length; at++) {
    const position = rows[at]?.[key];
    if (typeof position !== 'number' || !(position >= previous)) return -1;
    if (position > edge) return at;
    previous = position;
  }
  return rows.length;
}

/** Adds an index to a rising list, once. It belongs at or near the end. */
function keep(kept: number[], index: number): void {
  let place = kept.length;
  while (kept[place - 1]! > index) place--;
  if (kept[place - 1] === index) return;
  for (let at = kept.length; at > place; at--) kept[at] = kept[at - 1]!;
  kept[place] = index;
}

/** Keeps the lowest and highest row of a strip. Fails if a value would need converting. */
function keepPeaks(
  rows: readonly Row[],
  key: string,
  from: number,
  to: number,
  kept: number[],
): boolean {
  // A strip with no value keeps its first row, which breaks the line.
  let lowest = from;
  let highest = from;
  let low = LARGEST;
  let high = -LARGEST;
  for (let at = from; at < to; at++) {
    const value = rows[at]![key];
    if (value === null) continue;
    if (typeof value !== 'number') return false;
    if (value < low && value > -LARGEST) {
      low = value;
      lowest = at;
    }
    if (value > high && value < LARGEST) {
      high = value;
      highest = at;
    }
  }
  keep(kept, Math.min(lowest, highest));
  keep(kept, Math.max(lowest, highest));
  return true;
}

/** The two ends and the peaks of every series, or nothing where all rows must be read in full. */
export function outlineOf(
  data: readonly unknown[],
  xKey: string,
  yKeys: string[],
): unknown[] | undefined {
  const rows = data as readonly Row[];
  if (rows.length < LEAST_ROWS) return undefined;
  const [first, last] = [rows[0]?.[xKey], rows.at(-1)?.[xKey]];
  if (typeof first !== 'number' || typeof last !== 'number') return undefined;
  if (!(first > -LARGEST && last < LARGEST)) return undefined;

  const width = (last - first) / STRIPS;
  const kept = [0];
  // One strip at a time, so that its rows are still in the processor's cache for each series.
  for (let from = 0; from < rows.length;) {
    const to = stripEnd(rows, xKey, from, width);
    if (to < 0) return undefined;
    for (const key of yKeys) if (!keepPeaks(rows, key, from, to, kept)) return undefined;
    from = to;
  }
  keep(kept, rows.length - 1);
  return kept.map((at) => rows[at]);
}
