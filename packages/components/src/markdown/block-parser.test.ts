import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BlockParser, MAX_PARSED } from './block-parser.js';

const parse = (text: string, isGrowing = false) => new BlockParser().parse(text, isGrowing);

describe('BlockParser', () => {
  it('reads a text that arrives in pieces as it reads the whole', () => {
    const line = fc.constantFrom(
      ...[
        '',
        '',
        '',
        'text **bold**',
        '# Title',
        '===',
        '---',
        '- item',
        '  - inner',
        '12. twelve',
      ],
      ...['> quote', '```js', '```', '    indented', '| a | b |', '|---|---|', '[x]', '<div>'],
      '[x]: /target',
    );
    const text = fc
      .tuple(fc.array(line, { maxLength: 30, size: 'max' }), fc.constantFrom('\n', '\r\n'))
      .map(([lines, ending]) => lines.join(ending));
    fc.assert(
      fc.property(text, fc.integer({ min: 1, max: 9 }), (whole, step) => {
        const parser = new BlockParser();
        for (let end = 0; end < whole.length; end += step) parser.parse(whole.slice(0, end), true);
        expect(parser.parse(whole)).toEqual(parse(whole));
      }),
      { seed: 5, numRuns: 300 },
    );
  });

  it('keeps the objects of blocks that did not change, also after an edit', () => {
    const parser = new BlockParser();
    const before = parser.parse('one\n\ntwo\n\nthree\n\nfo');
    const same = (blocks) => blocks.map((block, index) => block === before[index]);
    expect(same(parser.parse('one\n\ntwo\n\nthree\n\nfour'))).toEqual([true, true, true, false]);
    expect(same(parser.parse('one\n\n2\n\nthree\n\nfour'))).toEqual([true, false, true, false]);
  });

  it.each([
    ['so **very', 'so **very**'],
    ['so **very*', 'so **very**'],
    ['so **', 'so '],
    ['run `a ** b', 'run `a ** b`'],
    ['see [the docs](https://exa', 'see the docs'],
    ['```js\nlet a = `', '```js\nlet a = `'],
  ])('shows the growing text %j as %j', (text, shown) => {
    expect(parse(text, true)[0].raw).toBe(shown);
  });

  it('loses no text that is too deep or too long to parse', () => {
    const deep = '>'.repeat(20_000);
    expect(parse(deep).map(({ raw }) => raw)).toEqual([deep]);
    expect(parse(`${'word word\n'.repeat(MAX_PARSED / 10)}# end`).at(-1)).toEqual({
      type: 'plain',
      raw: '# end',
    });
  });
});
