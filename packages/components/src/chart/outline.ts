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

/** Where each strip of the x axis ends. Nothing, unless the positions are numbers that never fall. */
function stripEnds(rows: readonly Row[], key: string): number[] | undefined {
  const [first, last] = [rows[0]?.[key], rows.at(-1)?.[key]];
  if (typeof first !== 'number' || typeof last !== 'number') return undefined;
  if (!(first > -LARGEST && last < LARGEST)) return undefined;
  const width = (last - first) / STRIPS;
  const ends: number[] = [];
  let [previous, edge] = [first, first + width];
  for (let at = 0; at < rows.length; at++) {
    const position = rows[at]?.[key];
    if (typeof position !== 'number' || !(position >= previous)) return undefined;
    if (position > edge) {
      ends.push(at);
      edge = position + width;
    }
    previous = position;
  }
  return [...ends, rows.length];
}

/** Marks the lowest and highest row of each strip. Fails if a value would need converting. */
function markPeaks(rows: readonly Row[], key: string, ends: number[], marks: Uint8Array): boolean {
  let at = 0;
  for (const end of ends) {
    // A strip with no value keeps its first row, which breaks the line.
    let lowest = at;
    let highest = at;
    let low = LARGEST;
    let high = -LARGEST;
    for (; at < end; at++) {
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
    marks[lowest] = marks[highest] = 1;
  }
  return true;
}

/** The two ends and the peaks of every series, or nothing where all rows must be read in full. */
export function outlineOf(
  rows: readonly unknown[],
  xKey: string,
  yKeys: string[],
): unknown[] | undefined {
  const ends = rows.length >= LEAST_ROWS && stripEnds(rows as Row[], xKey);
  if (!ends) return undefined;
  const marks = new Uint8Array(rows.length);
  marks[0] = marks[rows.length - 1] = 1;
  if (!yKeys.every((key) => markPeaks(rows as Row[], key, ends, marks))) return undefined;
  const kept: unknown[] = [];
  for (let at = 0; at < rows.length; at++) if (marks[at]) kept.push(rows[at]);
  return kept;
}
