import { firstAtLeast } from '../internal/search-sorted.js';

/**
 * Chooses which points from `from` up to `to` to draw in `columns` columns of pixels: the two ends,
 * and in each column the lowest and highest, or a missing value where it has nothing else.
 * `x` must never fall.
 */
export function decimate(
  x: Float64Array,
  y: Float64Array,
  from: number,
  to: number,
  columns: number,
): number[] {
  if (to - from <= columns * 2) return Array.from({ length: to - from }, (_, at) => from + at);

  // The ends may lie far outside a zoomed view, so they take no part in sizing the columns.
  const last = to - 1;
  const left = x[from + 1]!;
  const width = (x[last - 1]! - left) / columns;
  const kept = [from];
  for (let column = 1, start = from + 1; start < last; column++) {
    const end = column < columns ? Math.min(last, firstAtLeast(x, left + column * width)) : last;
    if (end <= start) continue;
    kept.push(...extremes(y, start, end));
    start = end;
  }
  kept.push(last);
  return kept;
}

function extremes(y: Float64Array, from: number, to: number): number[] {
  let [lowest, highest, missing] = [-1, -1, -1];
  let [low, high] = [Infinity, -Infinity];
  for (let at = from; at < to; at++) {
    const value = y[at]!;
    if (value < low) {
      low = value;
      lowest = at;
    }
    if (value > high) {
      high = value;
      highest = at;
    }
    if (Number.isNaN(value)) missing = at;
  }
  // A gap narrower than a pixel would hide the peak beside it, which matters more.
  if (lowest < 0) return [missing];
  if (lowest === highest) return [lowest];
  return lowest < highest ? [lowest, highest] : [highest, lowest];
}
