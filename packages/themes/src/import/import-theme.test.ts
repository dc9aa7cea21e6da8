import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { importTheme } from '../index.js';
import { brokenPromises } from '../testing/promise.js';
import { parseNemoColor } from './nemo-color.js';

const own = `{
  // A comment, and a trailing comma.
  "version": 1,
  "name": "Harbour",
  "dark": { "background": "#101820", "primary": "hsl(40 100% 60%)", "--nemo-radius": "2px", }
}`;

const set = JSON.stringify({
  name: 'Tide',
  themes: [
    { name: 'Tide Day', colors: { background: '#fafafa' }, radius: 0 },
    { name: 'Tide Dusk', mode: 'dark', colors: { background: '#202030' } },
    {
      name: 'Tide Night',
      mode: 'dark',
      colors: { background: '#000', 'primary.background': 'linear-gradient(90deg, #8cf, #000)' },
      highlight: { syntax: { keyword: { color: '#ffccff' } } },
    },
  ],
});

describe('importTheme', () => {
  it('reads our JSON', () => {
    const { theme, diagnostics } = importTheme(own);
    expect(diagnostics).toEqual([]);
    expect(theme.dark).toMatchObject({ '--nemo-color-primary': '#ffbb33', '--nemo-radius': '2px' });
    expect(theme.light['--nemo-radius']).toBe('2px');
  });

  it('reads a file alike with a BOM, CRLF or in UTF-16', () => {
    const saved = `\uFEFF${own.replaceAll('\n', '\r\n')}`;
    const utf16 = Buffer.from(saved, 'utf16le');
    for (const input of [saved, Buffer.from(saved), utf16, Buffer.from(utf16).swap16()]) {
      expect(importTheme(input)).toEqual(importTheme(own));
    }
  });

  it("takes the first variant of each mode from Nemo's theme sets, or the one asked for", () => {
    const first = importTheme(set);
    expect(first.names).toEqual(['Tide', 'Tide Day', 'Tide Dusk', 'Tide Night']);
    expect(first.theme.dark['--nemo-color-background']).toBe('#202030');
    expect(first.theme.light['--nemo-radius']).toBe('0px');

    expect(importTheme(set, { variant: 'tide-night' }).theme).toMatchObject({
      mode: 'dark',
      dark: { '--nemo-color-primary': '#88ccff', '--nemo-syntax-keyword': '#ffccff' },
      light: { '--nemo-color-background': '#fafafa' },
    });
  });

  it('reads colour families with a shade and an opacity', () => {
    expect(parseNemoColor('teal')).toBe('#14b8a6');
    expect(parseNemoColor('teal-500/40')).toBe('#14b8a666');
    expect(parseNemoColor('teal-123')).toBeUndefined();
  });

  it('warns, with a position, of what it leaves out', () => {
    const text = '{"dark": {\n"primary": "#12345",\n"tint": "red",\n"--nemo-x": "url(/a)"}}';
    const { theme, diagnostics } = importTheme(text, { file: 'themes/mine.json' });
    expect(theme.name).toBe('mine');
    expect(theme.dark).not.toHaveProperty('--nemo-x');
    expect(diagnostics).toMatchObject([
      { code: 'invalid-color', file: 'themes/mine.json', line: 2, column: 12 },
      { code: 'unknown-color', line: 3 },
      { code: 'invalid-property', line: 4 },
    ]);
  });

  it.each([
    ['theme-syntax', '{"dark": {"a" 1}}'],
    ['theme-syntax', `{"a":${'['.repeat(200_000)}`],
    ['theme-format', '<!DOCTYPE html><html>'],
    ['theme-format', '{"colours": []}'],
    ['theme-format', ''],
    ['theme-version', '{"version": 2, "dark": {}}'],
    ['empty-theme', '{"themes": []}'],
    ['theme-too-large', ' '.repeat(2_000_000)],
  ])('refuses with %s (case %#)', (code, text) => {
    const { theme, diagnostics } = importTheme(text);
    expect(theme).toBeUndefined();
    expect(diagnostics).toMatchObject([{ severity: 'error', code }]);
  });

  it('gives a theme or an error for any damage to a file', () => {
    const damage = [fc.constantFrom(own, set), fc.nat(300), fc.nat(8), fc.string()] as const;
    fc.assert(
      fc.property(...damage, (text, at, length, insert) => {
        const result = importTheme(text.slice(0, at) + insert + text.slice(at + length));
        const failed = result.diagnostics.some(({ severity }) => severity === 'error');
        expect(result.theme === undefined).toBe(failed);
      }),
      { seed: 4, numRuns: 200 },
    );
  });

  it.runIf(process.env.NEMO_CORPUS)('imports every variant of the real themes', () => {
    const folder = join(process.env.NEMO_CORPUS, 'themes');
    const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) =>
      /^(?!kle-ng).*\./.test(file),
    );
    expect(files).not.toEqual([]);
    for (const file of files) {
      const bytes = readFileSync(join(folder, file));
      for (const variant of importTheme(bytes).names) {
        const { theme, diagnostics } = importTheme(bytes, { variant });
        expect([variant, diagnostics, brokenPromises(theme)]).toEqual([variant, [], []]);
      }
    }
  });
});
