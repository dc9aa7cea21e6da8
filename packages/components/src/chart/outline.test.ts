import { describe, expect, it } from 'vitest';
import { outlineOf, STRIPS } from './outline.js';

const series = (): any[] =>
  Array.from({ length: 100_000 }, (_, x) => ({ x, a: x % 7, b: -(x % 5) }));

describe('outlineOf', () => {
  it('keeps both ends and the peaks of every series, in order', () => {
    const rows = series();
    Object.assign(rows[50_001], { a: 99 });
    Object.assign(rows[50_002], { a: Number.MAX_VALUE, b: -99 });
    const kept = outlineOf(rows, 'x', ['a', 'b']) as any[];
    expect(kept).toEqual(
      expect.arrayContaining([rows[0], rows[50_001], rows[50_002], rows.at(-1)]),
    );
    expect(kept.length).toBeLessThanOrEqual(STRIPS * 4 + 2);
    expect(kept).toEqual(kept.toSorted((first, second) => first.x - second.x));
  });

  it('keeps every point where they are sparse, and a row of a stretch with no value', () => {
    const rows = series().map((row) =>
      row.x > 99_990 ? { ...row, x: (row.x - 99_990) * 1e6 } : row,
    );
    expect((outlineOf(rows, 'x', ['a']) as any[]).at(-9)).toBe(rows.at(-9));

    const gapped = series().map((row) => (row.x > 100 && row.x < 200 ? { ...row, a: null } : row));
    expect(outlineOf(gapped, 'x', ['a'])!.some((row: any) => row.a === null)).toBe(true);
  });

  it.each([{ x: 0 }, { x: NaN }, { x: '500' }, { a: '3' }, null])(
    'leaves rows to be read in full when one is %j',
    (odd) => {
      const rows = series();
      rows[500] = odd && { ...rows[500], ...odd };
      expect(outlineOf(rows, 'x', ['a'])).toBeUndefined();
    },
  );
});
