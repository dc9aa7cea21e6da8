import { describe, expect, it } from 'vitest';
import { decimate } from './decimate.js';

const count = 100_000;
const x = Float64Array.from({ length: count }, (_, at) => at);

describe('decimate', () => {
  it('keeps a short series whole', () => {
    expect(decimate(x, x, 3, 7, 100)).toEqual([3, 4, 5, 6]);
  });

  it('keeps the ends, lone peaks and gaps, in order, in two points a column', () => {
    const y = x.map((at) => Math.sin(at));
    y[31_337] = 50;
    y[31_338] = -50;
    y.fill(NaN, 60_000, 61_000);
    const kept = decimate(x, y, 0, count, 500);
    expect(kept).toEqual(expect.arrayContaining([0, 31_337, 31_338, count - 1]));
    expect(kept.some((at) => Number.isNaN(y[at]))).toBe(true);
    expect(kept).toEqual([...new Set(kept)].sort((a, b) => a - b));
    expect(kept.length).toBeLessThanOrEqual(1002);
  });

  it('ends when all points share one x', () => {
    expect(decimate(new Float64Array(count), x, 0, count, 500)).toHaveLength(4);
  });
});
