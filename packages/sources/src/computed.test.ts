import { compile } from '@nemo-web/config';
import { describe, expect, it } from 'vitest';
import { optionsResolver } from './computed.js';
import { Rows } from './rows.js';
import { backOff } from './timing.js';

async function resolve(attributes: string, ...inputs: any[]) {
  const { spec, diagnostics } = await compile(`<source name="s" ${attributes}/>`);
  expect(diagnostics).toEqual([]);
  return (await optionsResolver(spec!.sources[0]!))(inputs);
}

describe('options that depend on live data', () => {
  it.each([
    [
      'type="http" url="/a/${data.x}?q=${urlencode(data.x)}"',
      ['b/c d'],
      { url: '/a/b%2Fc%20d?q=b%2Fc%20d' },
    ],
    ['type="http" url="${data.x}"', ['http://other.test/'], { url: 'http%3A%2F%2Fother.test%2F' }],
    ['type="http" url="${data.x ? \'/a\' : \'/b\'}"', [false], { url: '/b' }],
    [`type="http" url="/" body='{"q": "\${data.x}"}'`, ['"}'], { body: { q: '"}' } }],
    [
      'type="command" command="a" args="${[for n in data.x : \'${n}\' == \'\' ? 0 : upper(n + data.y)]}"',
      [[1, 2], 1],
      { args: ['2', '3'] },
    ],
    ['type="mqtt" topics="site/${data.x}/#"', ['north'], { topics: ['site/north/#'] }],
  ])('%s', async (attributes, inputs, expected) =>
    expect(await resolve(attributes, ...inputs)).toMatchObject(expected),
  );

  it.each([
    ['type="http" url="http://api.test${data.x}"', '.other.test'],
    ['type="http" url="/a/${data.x}/b"', '..'],
    ['type="http" url="/${data.x}/other.test"', ''],
    ['type="command" command="a" args="${data.x}"', ['ok', '-rf']],
    ['type="file" path="logs/${data.x}"', '../key'],
    ['type="mqtt" topics="site/${data.x}"', '#'],
    ['type="nats" subjects="site.${data.x}"', '>'],
  ])('%s refuses %j', (attributes, value) =>
    expect(resolve(attributes, value)).rejects.toThrow('is refused'),
  );

  it('wait for a value that a path needs', async () => {
    expect(await resolve('type="http" url="/a/${data.x}"', undefined)).toBeUndefined();
  });

  it('never include a program or a host', async () => {
    const { spec, diagnostics } = await compile(
      '<source name="a" type="command" command="${data.x}"/><source name="b" type="mqtt" host="${data.x}" topics="t"/>',
    );
    expect([spec!.sources, diagnostics.map(({ code }) => code)]).toEqual([
      [],
      ['live-data', 'live-data'],
    ]);
  });
});

describe('rows', () => {
  it('spread a payload, keep the latest for each key, and bound the history', () => {
    const rows = new Rows({ key: 'topic', history: 2 });
    [
      ['a', { n: 1 }],
      ['b', 'text'],
      ['a', { n: 3, topic: 'b' }],
    ].forEach(([topic, payload], time) => rows.add({ topic, payload } as never, time));
    const [a, b] = [
      { time: 2, topic: 'a', n: 3 },
      { time: 1, topic: 'b', payload: 'text' },
    ];
    expect([rows.value, rows.history]).toEqual([
      [a, b],
      [b, a],
    ]);
  });

  it('join a snapshot to what they had before it', () => {
    const [mine, theirs] = [new Rows({ history: 9 }), new Rows({ history: 9 })];
    for (const time of [1, 2]) mine.add(time, time);
    for (const time of [2, 3]) theirs.add(time, time);
    mine.restore(theirs.snapshot()!);
    expect(mine.history.map(({ value }) => value)).toEqual([1, 2, 3]);
  });
});

it('backs off with jitter, up to a cap', () => {
  const waits = Array.from({ length: 50 }, () => backOff(5000));
  expect([
    backOff(1) <= 500,
    Math.min(...waits) >= 7500,
    Math.max(...waits) <= 15_000,
    new Set(waits).size > 1,
  ]).toEqual([true, true, true, true]);
});
