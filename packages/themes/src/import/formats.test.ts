import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fetchTheme } from '../fetch.js';
import { importTheme, writeTheme } from '../index.js';
import { brokenPromises } from '../testing/promise.js';
import * as samples from '../testing/samples.js';
import { modifyLiteral, modifyReference, parseQtColor } from './vicinae-color.js';

const { archive, base16, binaryPlist, fireside, iterm, vicinae, viewerCss, vsCode, xmlPlist } =
  samples;
const texts = { archive, base16, fireside, iterm, vicinae: vicinae(), viewerCss, vsCode };

/** One mode's values, by their names without the prefix. */
function read(input, mode = 'dark', options = {}) {
  const { theme, diagnostics } = importTheme(input, options);
  expect(diagnostics).toEqual([]);
  return Object.fromEntries(
    Object.entries(theme[mode]).map(([name, value]) => [
      name.replace(/--nemo-(color-)?/, ''),
      value,
    ]),
  );
}

describe('every format', () => {
  it.each(Object.entries(texts))('%s keeps the promise, however it was saved', (_name, text) => {
    const { theme } = importTheme(text);
    expect(brokenPromises(theme)).toEqual([]);
    const saved = Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le');
    expect(importTheme(saved).theme).toEqual(theme);
    const pasted = `\`\`\`text\n${text.replaceAll(' =', '\u00A0=')}\n\`\`\`\n`;
    expect(importTheme(pasted).theme).toEqual(theme);
    expect(importTheme(writeTheme(theme, 'json'))).toMatchObject({ theme, diagnostics: [] });
  });

  it('gives a sound theme or an error for any damage', () => {
    const files = [...Object.values(texts).map((text) => Buffer.from(text)), binaryPlist];
    const damage = [fc.constantFrom(...files), fc.nat(), fc.nat(6), fc.string()] as const;
    fc.assert(
      fc.property(...damage, (file, place, length, insert) => {
        const at = place % file.length;
        const parts = [file.subarray(0, at), Buffer.from(insert), file.subarray(at + length)];
        const { theme, diagnostics } = importTheme(Buffer.concat(parts));
        if (theme) expect(brokenPromises(theme)).toEqual([]);
        else expect(diagnostics.map(({ severity }) => severity)).toContain('error');
      }),
      { seed: 9, numRuns: 120 },
    );
  });

  it.each([
    ['<plist><dict>\n<key>Ansi 0 Color</key><dict>\n</plist>', 3],
    ['[meta]\nname = "a\n', 2],
    ['base00: "111111"\nbase00: "222222"', 2],
  ])('places a syntax error (case %#)', (text, line) => {
    expect(importTheme(text).diagnostics).toMatchObject([{ code: 'theme-syntax', line }]);
  });
});

describe('iTerm2', () => {
  it('is named after its file, and takes the bright blue where the normal one is too dark', () => {
    expect(read(iterm)).toMatchObject({
      background: '#003333',
      primary: '#99ccff',
      'chart-1': '#99ccff',
    });
    const file = 'https://example.com/Deep%20v1.2.itermcolors?raw=a/b';
    expect(importTheme(iterm, { file }).theme).toMatchObject({ name: 'Deep v1.2', mode: 'dark' });
  });

  it('converts colour spaces, in XML and binary alike', () => {
    const ground = (space) =>
      read(xmlPlist({ 'Background Color': [0.1, 0.2, 0.3, space] })).background;
    expect(['sRGB', 'P3', 'Calibrated'].map(ground)).toEqual(['#1a334d', '#0f344f', '#21435f']);
    expect(read(binaryPlist).background).toBe('#0f344f');
    expect(importTheme(binaryPlist.subarray(0, 60)).diagnostics[0].code).toBe('theme-syntax');
  });

  it('reads a palette for each mode', () => {
    const { theme } = importTheme(
      xmlPlist({
        'Background Color': [0.2, 0.2, 0.2],
        'Background Color (Dark)': [0, 0, 0],
        'Background Color (Light)': [1, 1, 0.8],
      }),
    );
    const grounds = [theme.light, theme.dark].map((mode) => mode['--nemo-color-background']);
    expect([...grounds, theme.mode]).toEqual(['#ffffcc', '#000000', undefined]);
  });
});

describe('Vicinae', () => {
  it('reads alpha first, and modifies literals and references each in their way', () => {
    expect(['#80ff0000', 'f00', '#fff000000'].map(parseQtColor)).toEqual([
      '#ff000080',
      '#ff0000',
      '#ff0000',
    ]);
    expect(modifyLiteral('#404040', { lighter: 200, opacity: 0.5 })).toBe('#80808080');
    expect(modifyLiteral('#cc0000', { lighter: 150 })).toBe('#ff3333');
    expect(modifyReference('#808080', { opacity: 0.5, darker: 100 }, () => '#000000')).toBe(
      '#202020',
    );
  });

  it('inherits hues and core colours, but not what it can derive', async () => {
    const files = {
      'themes/child.toml': vicinae('foreground = "colors.accents.yellow"', 'inherits = "parent"'),
      'themes/parent.toml': vicinae(
        'accent = "#f0f"\n[colors.accents]\nblue = "#9cf"\nyellow = "#ffa"',
      ),
    };
    const { theme, diagnostics } = await fetchTheme(
      'themes/child.toml',
      async (path) => files[path],
    );
    expect(diagnostics).toEqual([]);
    expect(theme.dark).toMatchObject({
      '--nemo-color-primary': '#99ccff',
      '--nemo-color-foreground': '#ffffaa',
    });
  });

  it('warns of a bad colour and falls back', () => {
    const { theme, diagnostics } = importTheme(vicinae('foreground = "#12"\ntint = "red"'));
    expect(theme.dark['--nemo-color-foreground']).toBe('#e7e5e4');
    expect(diagnostics).toMatchObject([
      { code: 'invalid-color', line: 8 },
      { code: 'unknown-color', line: 9 },
    ]);
  });

  it.each([
    [
      vicinae('accent = "colors.core.border"\nborder = "colors.core.accent"'),
      'colors.core.accent → colors.core.border → colors.core.accent',
    ],
    [vicinae().replace('description', 'about'), 'meta.description'],
    [vicinae('', 'inherits = "self"'), 'self → self'],
  ])('names the cause of an error (case %#)', (text, cause) => {
    const { theme, diagnostics } = importTheme(text, { read: () => text });
    expect(theme).toBeUndefined();
    expect(diagnostics[0].message).toContain(cause);
  });
});

it('reads The Archive with its Markdown styles', () => {
  expect(read(archive, 'light')).toMatchObject({
    background: '#fffdf5',
    sidebar: '#f4f0e4',
    foreground: '#222222',
    'markdown-base-font-family': '"Quill Serif", system-ui, sans-serif',
    'markdown-h1-color': '#102070',
    'markdown-h1-font-size': '150%',
    'markdown-quote-indent': '2ch',
    'markdown-selection-background': '#ccddee',
  });
  expect(read(archive, 'light', { contrast: 'exact' })['markdown-emphasis-color']).toBe('#eeee99');
});

it("reads Fireside's names, defaults and highlighter themes", () => {
  expect(read(fireside)).toMatchObject({
    background: '#0a0f14',
    'markdown-h1-color': '#23d18b',
    'markdown-h3-color': '#e5e510',
    'syntax-string': '#99cc99',
  });
  const { theme, diagnostics } = importTheme('{"syntax_theme": "Other", "footer": "sky"}');
  expect(theme.dark['--nemo-syntax-string']).toBe('#a3be8c');
  expect(diagnostics.map(({ code }) => code)).toEqual(['invalid-color', 'unknown-theme']);
});

it('reads base16 colours as text, flat or in a palette', () => {
  expect(read(base16)).toMatchObject({ background: '#001122', foreground: '#e0e0e0' });
  const nested = base16
    .replace('scheme: Slate', 'name: Slate\npalette:')
    .replace(/^base/gm, '  base');
  expect(importTheme(nested)).toEqual(importTheme(base16));
});

it("takes VS Code's most particular token rule, through includes", () => {
  const expected = { primary: '#7fe0b0', 'syntax-keyword': '#ffaadd', 'syntax-comment': '#bbccdd' };
  expect(read(vsCode)).toMatchObject(expected);
  const child = '{"include": "./base.json", "colors": {"editor.background": "#000"}}';
  const options = {
    file: 'a/child.json',
    read: (path) => (path === 'a/base.json' ? vsCode : undefined),
  };
  expect(read(child, 'dark', options)).toMatchObject({ ...expected, background: '#000000' });
});

it("reads a JSON viewer's properties, classes and objects", () => {
  expect(read(viewerCss, 'light')).toMatchObject({
    'syntax-property': '#703000',
    'syntax-comment': '#555555',
  });
  expect(read(viewerCss)['syntax-property']).toBe('#ffcc99');
  expect(read('{"dark": {"stringColor": "#afa"}}')['syntax-string']).toBe('#aaffaa');
});

it('writes CSS and design tokens', () => {
  const { theme } = importTheme(
    '{"name": "A\'} b", "light": {"background": "#fff", "--nemo-radius": "2px"}, "dark": {"background": "#000"}}',
  );
  const css = writeTheme(theme, 'css');
  expect(css).toContain("[data-nemo-theme='a-b'] {\n  color-scheme: light dark;");
  expect(css).toContain('--nemo-color-background: light-dark(#ffffff, #000000);');
  expect(JSON.parse(writeTheme(theme, 'tokens')).light).toMatchObject({
    color: {
      background: { $type: 'color', $value: { colorSpace: 'srgb', components: [1, 1, 1] } },
    },
    measure: { radius: { $type: 'dimension', $value: { value: 2, unit: 'px' } } },
  });
});

it("does not take VS Code's green squiggle for the colour of warnings", () => {
  const colors = { 'editor.background': '#202020', 'terminal.ansiYellow': '#f0d050' };
  const warningWith = (squiggle) =>
    importTheme(JSON.stringify({ colors: { ...colors, 'editorWarning.foreground': squiggle } }))
      .theme.dark['--nemo-color-warning'];
  expect(['#70f0b0', '#ffb050'].map(warningWith)).toEqual(['#f0d050', '#ffb050']);
});
