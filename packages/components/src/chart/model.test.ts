import { describe, expect, it } from 'vitest';
import { buildModel } from './model.js';

const build = (type, rows, settings = {}) => buildModel(type, rows, settings, 'Other')!;
const points = (model) =>
  [...model.series[0].values].map((value, at) => [model.labelAt(at), value]);

describe('buildModel', () => {
  it('orders a number axis, and leaves out rows with no place on it', () => {
    const model = build('line', [
      { x: '10', y: 1 },
      { x: null, y: 2 },
      { x: 9, y: 3 },
    ]);
    expect(model.axis).toBe('number');
    expect(points(model)).toEqual([
      ['9', 3],
      ['10', 1],
    ]);
  });

  it('takes a history row as a time and its numbers', () => {
    const model = build('area', [{ topic: 'a', time: 1_773_064_800_000, cpu: 1, memory: '2' }]);
    expect(model.axis).toBe('time');
    expect(model.series.map(({ name }) => name)).toEqual(['cpu', 'memory']);
  });

  it.each([
    [{ day: 'Mon', team: 'Ops', load: 4 }, {}, 'Mon, Ops'],
    [{ day: 'Mon', hour: 9, load: 4 }, {}, 'Mon, 9'],
    [{ day: 'Mon', load: 4, hour: 9 }, { valueField: 'load' }, 'Mon, 9'],
    [{ day: 'Mon', team: 'Ops', load: 4 }, { yField: 'day' }, 'Ops, Mon'],
  ])("tells a heatmap's two categories from %j with %j", (cell, settings, label) => {
    expect(points(build('heatmap', [cell], settings))).toEqual([[label, 4]]);
  });

  it('swaps the fields of horizontal bars', () => {
    const model = build('stacked-bar', [{ team: 7, spent: 5 }], {
      yField: 'team',
      xFields: ['spent'],
    });
    expect(points(model)).toEqual([['7', 5]]);
  });

  it('makes each row of a radar a polygon, named by yFields', () => {
    const rows = [
      { a: 1, b: 2, c: 3 },
      { a: 4, b: 5, c: 6 },
    ];
    const model = build('radar', rows, { categories: ['c', 'a', 'b'], yFields: ['old', 'new'] });
    expect(model.series.map(({ name }) => name)).toEqual(['old', 'new']);
    expect(points(model)).toEqual([
      ['c', 3],
      ['a', 1],
      ['b', 2],
    ]);
  });

  it('sorts a pyramid but not a funnel', () => {
    const rows = [
      { stage: 'a', count: 1 },
      { stage: 'b', count: 2 },
    ];
    expect([build('pyramid', rows).labelAt(0), build('funnel', rows).labelAt(0)]).toEqual([
      'b',
      'a',
    ]);
  });

  it('joins the smallest slices of a crowded pie, losing nothing of the total', () => {
    const model = build(
      'pie',
      Array.from({ length: 100 }, (_, at) => ({ name: `n${at}`, size: at })),
    );
    expect(model.count).toBe(16);
    expect(points(model).at(-1)).toEqual(['Other', (84 * 85) / 2]);
  });
});
