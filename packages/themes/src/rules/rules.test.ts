import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { contrast } from '../color.js';
import { importTheme } from '../index.js';
import { compileRules, keycapOf, keyTopOf, paintOf } from './index.js';

const seeded = { seed: 9, numRuns: 200 };
const compileOne = (matchers) => compileRules([{ matchers, colors: { color: '#ff0000' } }]);

async function holds(matchers, item) {
  const { theme, diagnostics } = await compileOne(matchers);
  expect(diagnostics).toEqual([]);
  return theme.rules[0].matches(item);
}

describe('matchers', () => {
  const key = { labels: ['F1', '', 'Help'], width: 1.5, x: 3, nub: true, ghost: false };
  const row = { label: 'api', heat: '-4.5', pod: { ports: [80] }, 'CPU load': 7, up: 'false' };

  it.each([
    ['width >= 1.5 and width <= 1.5 and width = 1.5 and x <> 4', key, true],
    ['width > 1.5 or width < 1.5 or x != 3', key, false],
    ['nub or ghost and decal', key, true],
    ['(nub or ghost) and decal', key, false],
    ['not x > 2', key, false],
    ['not not nub and not(ghost or decal)', key, true],
    [String.raw`label[0] matches "^F\d+$"`, key, true],
    [String.raw`label [ 0 ] matches '^F\\d+$'`, key, true],
    [String.raw`label matches "^F\d+$"`, { labels: ['Fdd'] }, false],
    [String.raw`label matches "\u00e9"`, { label: 'é' }, true],
    [String.raw`label == "\\" or label == 'it\'s'`, { label: "it's" }, true],
    ['label == "Help" and label contains "el" and label[2] != "F1"', key, true],
    ['label != "Help"', key, false],
    ['label == "help"', key, false],
    ['label == "" and label[40] == ""', key, true],
    ['label == ""', row, false],
    ['label[0] == "api" and label[1] == ""', row, true],
    ['heat < -.5 and pod.ports[0] == 80 and pod.ports == 80 and `CPU load` > 6', row, true],
    ['up or up == true or constructor or __proto__', row, false],
    ['gone < 1 or gone != 1 or label > 0', row, false],
    ['notes or order or android', { order: 1 }, true],
    ['value > 2', 3, true],
    ['value', null, false],
    ['  ', row, true],
  ])('%s', async (matchers, item, expected) => {
    expect(await holds(matchers, item)).toBe(expected);
  });

  it.each([
    ['width >', 'character 8 of its matcher, expected a number but found the end'],
    ['a && b', 'found "&&"; write "and"'],
    ['a and or b', `character 7 of its matcher, expected a field's name`],
    ['(a or b', 'expected ")"'],
    ['a > 1.2.3', 'expected a number but found "1.2.3"'],
    ['a == Esc', 'expected a number or text in quotes'],
    ['a contains "x', 'no closing quote'],
    ['a matches "("', 'character 11 of its matcher, the pattern is not valid'],
    ['a matches "(?!b)"', 'look-around'],
    ['a matches "a{999}b{999}"', 'too large'],
    ['('.repeat(3000), 'nested deeper than 200'],
    [['a'], 'one piece of text'],
  ])('refuses bad matcher %#', async (matchers, cause) => {
    const { theme, diagnostics } = await compileOne(matchers);
    expect(theme.rules).toEqual([]);
    expect(diagnostics).toEqual([
      { severity: 'error', code: 'invalid-matcher', message: expect.stringContaining(cause) },
    ]);
  });

  it('finishes a pattern that would make a backtracking engine hang', async () => {
    expect(await holds('label matches "^(a+)+$"', { label: `${'a'.repeat(900)}!` })).toBe(false);
  });

  it('reads any tree, written with the fewest brackets, as its author meant', async () => {
    const wrap = (part, level) => (part.level < level ? `(${part.text})` : part.text);
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof(
        { maxDepth: 4 },
        fc.tuple(fc.constantFrom('x', 'y'), fc.integer({ min: -2, max: 2 })).map(([name, n]) => ({
          text: `${name} > ${n}`,
          level: 3,
          test: (item) => item[name] > n,
        })),
        tie('tree').map((a: any) => ({
          text: `not ${wrap(a, 2)}`,
          level: 2,
          test: (item) => !a.test(item),
        })),
        fc.tuple(tie('tree'), tie('tree'), fc.nat(1)).map(([a, b, level]: any) => ({
          text: `${wrap(a, level)} ${level ? 'and' : 'or'} ${wrap(b, level)}`,
          level,
          test: (item) => (level ? a.test(item) && b.test(item) : a.test(item) || b.test(item)),
        })),
      ),
    }));
    const items = fc.record({ x: fc.integer({ min: -3, max: 3 }), y: fc.nat(3) });
    await fc.assert(
      fc.asyncProperty(tree, items, async ({ text, test }: any, item) => {
        expect(await holds(text, item)).toBe(test(item));
      }),
      seeded,
    );
  });

  it('gives any text a rule or an error inside that text', async () => {
    const piece = fc.constantFrom(
      ...'a 1 " \' \\ ( ) [ ] ` > = - . é not and matches'.split(' '),
      ' ',
    );
    await fc.assert(
      fc.asyncProperty(fc.string({ unit: piece }), async (matchers) => {
        const text = JSON.stringify([{ matchers }]);
        const { theme, diagnostics } = await compileRules(text);
        expect(theme.rules.length + diagnostics.length).toBe(1);
        for (const { column } of diagnostics) expect(column).toBeLessThanOrEqual(text.length - 2);
      }),
      seeded,
    );
  });
});

describe('a rule file', () => {
  const file = String.raw`{
  "name": "Größe", "backgroundColor": "#101820", // a comment
  "rules": [
    { "colors": { "color": "#ccc", "defaultTextColor": "black", "textColors": { "0": "#111" } } },
    { "name": "Broken", "matchers": "label == \"a\" adn b", "colors": { "color": "red" } },
    { "matchers": "wide", "colors": { "color": "#36c", "textColors": { "9": "#222", "12": "red" } } },
    { "matcher": "x", "colors": { "color": "nope" } },
  ]
}`;

  it('lets later rules win property by property, and locates each fault', async () => {
    const { theme, diagnostics } = await compileRules(file, { file: 'keys.json' });
    expect(theme.colorsOf({ wide: true })).toEqual({
      color: '#3366cc',
      defaultTextColor: '#000000',
      textColors: { 0: '#111111', 9: '#222222' },
    });
    expect(theme.colorsOf({}).textColors).toEqual({ 0: '#111111' });
    expect(theme.missingFields([{ width: 1 }])).toEqual(['wide']);
    expect(diagnostics).toMatchObject([
      { code: 'invalid-matcher', file: 'keys.json', line: 5, column: 53 },
      { code: 'unknown-field', line: 7 },
      { code: 'invalid-color', line: 7 },
    ]);
  });

  it('reads the same from UTF-16 with Windows line ends', async () => {
    const bytes = Buffer.from(`\ufeff${file.replaceAll('\n', '\r\n')}`, 'utf16le');
    const { theme, diagnostics } = await compileRules(bytes);
    expect([theme.name, diagnostics[0].line]).toEqual(['Größe', 5]);
  });

  it.each([
    ['', 'not valid JSON'],
    ['{}', 'a list called "rules"'],
    ['null', 'a list called "rules"'],
    ['<!doctype html>', 'A web page'],
    [String.raw`[{"matchers": "a matches '\d'"}]`, 'Write a backslash twice'],
    [Array(501).fill({}), 'more than 500'],
  ])('refuses bad file %#', async (input, cause) => {
    const { theme, diagnostics } = await compileRules(input);
    expect([theme, diagnostics[0].message]).toEqual([undefined, expect.stringContaining(cause)]);
  });

  it("imports as an app's theme, and says that the rules are left out", () => {
    const rules = [{ matchers: 'a', colors: { color: '#f2aa4c' } }];
    const { theme, diagnostics } = importTheme(
      JSON.stringify({ backgroundColor: '#101820', rules }),
    );
    expect(theme.dark).toMatchObject({
      '--nemo-color-background': '#101820',
      '--nemo-color-primary': '#f2aa4c',
    });
    expect(diagnostics).toMatchObject([{ severity: 'warning', code: 'rule-theme' }]);
  });

  it.runIf(process.env.NEMO_CORPUS)('reads every one in the corpus', async () => {
    const folder = join(process.env.NEMO_CORPUS, 'themes/kle-ng');
    for (const name of readdirSync(folder).filter((name) => name.endsWith('.json'))) {
      expect((await compileRules(readFileSync(join(folder, name)))).diagnostics).toEqual([]);
    }
  });
});

describe('colours', () => {
  it.each([
    ['#cccccc', '#fbfbfb', '#a7a7a7'],
    ['#2d2d2d', '#353535', '#262626'],
    ['#3366cc', '#537ce6', '#0654b7'],
    ['#ff0000', '#ff4022', '#e10000'],
    ['#eeeeee', '#ffffff', '#c2c2c2'],
    ['#00000080', '#00000080', '#00000080'],
  ])('converts %s to a key top and to a keycap', (color, top, keycap) => {
    expect([keyTopOf(color), keycapOf(color).color]).toEqual([top, keycap]);
  });

  it('says when no keycap has the top', () => {
    expect(['#cccccc', '#ff0000'].map((top) => keycapOf(top).isExact)).toEqual([true, false]);
  });

  it('keeps text that is readable, and makes any other so', () => {
    expect(paintOf({ color: '#102030', defaultTextColor: '#ffd27a' }).text).toBe('#ffd27a');
    const hex = fc.stringMatching(/^#[0-9a-f]{6}([0-9a-f]{2})?$/);
    const inMode = (color, mode) => color.match(/#\w+/g).at(-mode);
    fc.assert(
      fc.property(hex, hex, hex, fc.boolean(), fc.nat(1), (color, text, legend, isKeycap, mode) => {
        const colors = { color, defaultTextColor: text, textColors: { 0: legend } };
        const paint = paintOf(colors, { isKeycap });
        const ratio = (ink, ground) => contrast(inMode(ink, mode), inMode(ground, mode));
        expect(ratio(paint.text, paint.face)).toBeGreaterThanOrEqual(4.5);
        expect(ratio(paint.text, paint.shade)).toBeGreaterThanOrEqual(4.5);
        expect(ratio(paint.legends[0], paint.face)).toBeGreaterThanOrEqual(4.5);
      }),
      seeded,
    );
  });
});
