import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatRelative, formatValue } from './format.js';
import { looksLikeTime, readerOf, toNumber, toRows, toText } from './values.js';

const noon = Date.UTC(2026, 2, 8, 12);

describe('formatValue', () => {
  it.each([
    [8214, { format: 'number' }, '8,214'],
    ['8214.5', { format: 'number', digits: 2 }, '8,214.50'],
    [0.1 + 0.2, { format: 'number' }, '0.3'],
    [0.000_012_34, { format: 'number' }, '0.0000123'],
    [-0, { format: 'number' }, '0'],
    [38, { format: 'number', unit: 'ms' }, '38 ms'],
    [21, { format: 'number', unit: '°C' }, '21°C'],
    [18_400, { format: 'compact' }, '18.4k'],
    [999_999, { format: 'compact' }, '1M'],
    [-2_150_000, { format: 'compact' }, '-2.15M'],
    [42, { format: 'percent' }, '42%'],
    [0.123, { format: 'ratio' }, '12.3%'],
    [1536, { format: 'bytes', unit: '/s' }, '1.5 KiB/s'],
    [38, { format: 'duration' }, '38 ms'],
    [1500, { format: 'duration' }, '1.5 s'],
    [59_990, { format: 'duration' }, '1 min'],
    [7500, { format: 'duration', unit: 's' }, '2 h 5 min'],
    [noon, { format: 'time', timeZone: 'Asia/Tokyo' }, '21:00:00'],
    [noon / 1000, { format: 'date', timeZone: 'UTC' }, 'Mar 8, 2026'],
    ['2026-03-08', { format: 'date', timeZone: 'America/Denver' }, 'Mar 8, 2026'],
    ['soon', { format: 'date' }, 'soon'],
    ['n/a', { format: 'bytes' }, 'n/a'],
    [NaN, { format: 'number' }, ''],
    ['007', {}, '007'],
  ])('writes %j with %j as %j', (value, options, text) => {
    expect(formatValue(value, options)).toBe(text);
  });

  it('counts whole units back and forth from now', () => {
    expect(formatRelative(noon - 47 * 3_600_000, noon)).toBe('1 day ago');
    expect(formatRelative(noon + 300_000, noon)).toBe('in 5 minutes');
    expect(formatRelative(noon - 200, noon)).toBe('now');
  });

  it('gives text for any value under any options', () => {
    const formats = ['number', 'compact', 'bytes', 'duration', 'datetime', 'relative', 'toString'];
    const options = fc.record({
      format: fc.constantFrom(...formats),
      digits: fc.double(),
      unit: fc.string(),
      timeZone: fc.constantFrom('UTC', 'Nowhere'),
    });
    const values = fc.anything({ withBigInt: true, withDate: true, withNullPrototype: true });
    fc.assert(
      fc.property(values, options, (value, how) => typeof formatValue(value, how) === 'string'),
      { seed: 1, numRuns: 500 },
    );
  });
});

describe('values', () => {
  it('reads decimal text as a number, and nothing else', () => {
    expect([' 12 ', '-1.5e3', '.5'].map(toNumber)).toEqual([12, -1500, 0.5]);
    for (const value of ['', '0x10', null, true, [], Infinity]) expect(toNumber(value)).toBeNaN();
  });

  it('reads nested keys, preferring a member with the very name', () => {
    expect(readerOf('pod.ports[1]')({ pod: { ports: [80, 443] } })).toBe(443);
    expect(readerOf('a.b')({ 'a.b': 1, a: { b: 2 } })).toBe(1);
    expect(readerOf('a.b')(null)).toBeUndefined();
    expect(readerOf('constructor')({})).toBeUndefined();
  });

  it('finds rows in data that is not a list', () => {
    expect([{ items: [1] }, { a: 1 }, 'x', {}, null].map(toRows)).toEqual([
      [1],
      [{ a: 1 }],
      ['x'],
      [],
      [],
    ]);
  });

  it('writes lists, objects and loops', () => {
    const loop = { inner: {} };
    loop.inner = loop;
    expect([[1, 'a'], { a: 1n }, loop].map(toText)).toEqual(['1, a', '{"a":"1"}', '{…}']);
  });

  it('takes a number for an instant only under a fitting name', () => {
    expect(looksLikeTime('time', noon)).toBe(true);
    expect(looksLikeTime('time', 35)).toBe(false);
    expect(looksLikeTime('bytes', noon)).toBe(false);
  });
});
