import { expect, it } from 'vitest';
import { sparklinePaths, toSeries } from './sparkline.js';

it.each([
  [[1, '2', null], undefined, [1, 2, NaN]],
  [[{ time: 1e12, host: 'a', load: 4 }], undefined, [4]],
  [[{ id: 7, value: 5 }], undefined, [5]],
  [[{ cpu: { user: 3 } }, {}], 'cpu.user', [3, NaN]],
  [null, undefined, []],
])('reads the series of %j', (data, field, series) => {
  expect(toSeries(data, field)).toEqual(series);
});

it('draws a gap as a gap, and a flat series in the middle', () => {
  expect(sparklinePaths([0, 1, NaN, 1, 0]).line).toBe('M0.0,31.0L25.0,2.0h0M75.0,2.0L100.0,31.0h0');
  expect(sparklinePaths([5, 5]).line).toBe('M0.0,16.5L100.0,16.5h0');
  expect(sparklinePaths([5, NaN])).toBeUndefined();
});

it('keeps the one peak of a long series, in few points', () => {
  const series = Array.from({ length: 200_000 }, (_, index) => (index === 123_457 ? 9 : 1));
  const { line } = sparklinePaths(series);
  expect(line).toContain('L61.7,2.0');
  expect(line.split('L')).toHaveLength(200);
});
