import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fitColumns } from './fit-columns.js';

it.each([
  ['keeps what fits', 4, 6, [1, 3, 9], 4, [1, 3, 4]],
  ['halves four columns where three would fit', 4, 3, [1, 1, 1, 1, 3, 1], 2, [1, 1, 1, 1, 2, 2]],
  ['counts a twelve-column grid by its narrowest child', 12, 3, [4, 8], 12, [4, 8]],
  ['is one column when narrow', 12, 0, [4, 8], 1, [1, 1]],
  ['fits no more columns than it has children', 0, 6, [1, 1], 2, [1, 1]],
  ['evens out rows that fit by themselves', 0, 3, [1, 1, 1, 1], 2, [1, 1, 1, 1]],
  ['has a column with no children', 0, 3, [], 1, []],
])('%s', (_, columns, fit, spans, count, fitted) => {
  expect(fitColumns({ columns, fit, spans })).toEqual({ columns: count, spans: fitted });
});

it('never lets a child span more columns than there are', () => {
  const spans = fc.array(fc.integer({ min: 1, max: 14 }));
  fc.assert(
    fc.property(fc.record({ columns: fc.nat(12), fit: fc.nat(12), spans }), (request) => {
      const layout = fitColumns(request);
      expect(layout.spans.filter((span) => !(span >= 1 && span <= layout.columns))).toEqual([]);
    }),
    { seed: 2 },
  );
});
