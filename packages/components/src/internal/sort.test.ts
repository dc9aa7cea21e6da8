import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { finish } from './sliced-task.js';
import { sortPositions } from './sort.js';

const order = (values, descending = false) => [
  ...finish(sortPositions(values.length, (at) => values[at], descending)),
];
const sorted = (values, descending = false) => order(values, descending).map((at) => values[at]);

function referenceOrder(values, compare, descending) {
  const sign = descending ? -1 : 1;
  return values.map((_, at) => at).sort((a, b) => sign * compare(values[a], values[b]) || a - b);
}

describe('sortPositions', () => {
  it('reads digits in text as numbers, and ignores case and accents', () => {
    expect(sorted(['node-10', 'Zone', 'Node-2', 'été', 'node', 'eu', 'node-02b'])).toEqual([
      'été',
      'eu',
      'node',
      'Node-2',
      'node-02b',
      'node-10',
      'Zone',
    ]);
  });

  it('sorts numbers that came as text by size, before other text', () => {
    expect(sorted(['n/a', '10', 9.5, '-3', '1.25', '1.5', -Infinity])).toEqual([
      -Infinity,
      '-3',
      '1.25',
      '1.5',
      9.5,
      '10',
      'n/a',
    ]);
  });

  it('tells apart ids too long for a double', () => {
    const ids = ['90071992547409931', '90071992547409930'];
    expect(order(ids)).toEqual([1, 0]);
  });

  it('puts blanks last in both directions, in their first order', () => {
    const values = [null, 2, '', 0, NaN, undefined];
    expect(order(values)).toEqual([3, 1, 0, 2, 4, 5]);
    expect(order(values, true)).toEqual([1, 3, 0, 2, 4, 5]);
  });

  it('agrees with a stable comparison sort on numbers', () => {
    const number = fc.oneof(fc.double({ noNaN: true }), fc.integer({ min: -3, max: 3 }));
    const compare = (a, b) => Number(a > b) - Number(a < b);
    fc.assert(
      fc.property(fc.array(number, { maxLength: 300, size: 'max' }), fc.boolean(), (all, down) => {
        expect(order(all, down)).toEqual(referenceOrder(all, compare, down));
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  it('agrees with a numeric collator on names', () => {
    const { compare } = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });
    const name = fc.stringMatching(/^[abAé][abB0-9-]{0,5}$/);
    fc.assert(
      fc.property(fc.array(name, { maxLength: 300, size: 'max' }), fc.boolean(), (all, down) => {
        expect(order(all, down)).toEqual(referenceOrder(all, compare, down));
      }),
      { seed: 1, numRuns: 60 },
    );
  });
});
