import { describe, expect, it } from 'vitest';
import { exportRows } from './export.js';

const columns = [{ key: 'v', label: 'Value', read: (row) => row }];
const field = (value) => exportRows([value], columns, 'csv').slice('Value\r\n'.length, -2);

describe('exportRows', () => {
  it.each([
    ['=1+1', "'=1+1"],
    ['+cmd', "'+cmd"],
    ['-2+3', "'-2+3"],
    ['@SUM(A1)', "'@SUM(A1)"],
    ['  =1', "'  =1"],
    ['a;=1+1', `"a;'=1+1"`],
    [['=1', 'b'], `"'=1, b"`],
  ])('keeps %j from being a formula', (value, text) => {
    expect(field(value)).toBe(text);
  });

  it('leaves negative numbers as numbers', () => {
    expect([-5, '-1.5'].map(field)).toEqual(['-5', '-1.5']);
  });

  it('quotes separators, quotes and line breaks', () => {
    expect(field('a,"b"\nc')).toBe('"a,""b""\nc"');
  });

  it('guards the header too', () => {
    expect(exportRows([], [{ ...columns[0]!, label: '=x' }], 'csv')).toBe("'=x\r\n");
  });

  it('writes JSON with raw values', () => {
    const text = exportRows([1.23456, '=x', undefined, { a: [1] }], columns, 'json');
    expect(JSON.parse(text)).toEqual([{ v: 1.23456 }, { v: '=x' }, { v: null }, { v: { a: [1] } }]);
  });
});
