import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { enclosingTicks, timeTicks } from './ticks.js';

const labels = (from, to, zone) =>
  timeTicks(Date.parse(from), Date.parse(to), 6, zone).map(({ label }) => label);

describe('ticks', () => {
  it('encloses any range in at most six', () => {
    const end = fc
      .double({ min: -1e9, max: 1e9, noNaN: true })
      .map((value) => Math.round(value * 100) / 100);
    fc.assert(
      fc.property(end, end, fc.integer({ min: 3, max: 6 }), (a, b, most) => {
        const ticks = enclosingTicks(Math.min(a, b), Math.max(a, b), most);
        expect(ticks.length).toBeLessThanOrEqual(most);
        expect(ticks[0]).toBeLessThanOrEqual(Math.min(a, b));
        expect(ticks.at(-1)).toBeGreaterThanOrEqual(Math.max(a, b));
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it('ends on ranges at the limits of a double', () => {
    for (const [low, high] of [
      [-1e308, 1e308],
      [5e-324, 5e-324],
      [0, 5e-324],
      [NaN, NaN],
      [1e21, 1e21 + 2e5],
    ]) {
      expect(enclosingTicks(low!, high!, 3).length).toBeLessThanOrEqual(6);
    }
  });

  it('is round in bytes', () => {
    expect(enclosingTicks(0, 7 * 2 ** 20, 6, 1024).map((tick) => tick / 2 ** 20)).toEqual([
      0, 2, 4, 6, 8,
    ]);
  });

  it('follows the clocks through daylight saving', () => {
    const zone = 'Europe/Berlin';
    expect(labels('2026-03-28T23:30Z', '2026-03-29T03:30Z', zone)).toEqual([
      '01:00',
      '03:00',
      '04:00',
      '05:00',
    ]);
    const days = timeTicks(
      Date.parse('2026-03-27T12:00Z'),
      Date.parse('2026-03-31T12:00Z'),
      6,
      zone,
    );
    expect(days.map(({ value }) => new Date(value).getUTCHours())).toEqual([23, 23, 22, 22]);
  });

  it('is round in a zone that is off by half an hour, and over years', () => {
    expect(labels('2026-01-01T00:00Z', '2026-01-01T04:00Z', 'Asia/Kolkata')[0]).toBe('06:00');
    expect(labels('2019-06-01', '2026-06-01', 'UTC')).toEqual(['2020', '2022', '2024', '2026']);
  });
});
