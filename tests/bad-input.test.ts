import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { pathReader, normalizeKey } from '../packages/config/src/dashboard/index.js';
import { ExpressionError } from '../packages/config/src/expression/error.js';
import { compile } from '../packages/config/src/index.js';
import { templateOf } from '../packages/config/src/tera/index.js';
import { HCL_SAMPLE, XML_SAMPLE } from '../packages/config/src/testing/samples.js';
import { toJson } from '../packages/config/src/write/index.js';
import { formatMoment, parseMoment } from '../packages/runtime/src/scripts/dates/strftime.js';
import { Engine, ScriptError } from '../packages/script/src/index.js';
import { parseFormat } from '../packages/sources/src/formats.js';
import { importTheme } from '../packages/themes/src/index.js';
import { compileRules } from '../packages/themes/src/rules/index.js';
import * as themes from '../packages/themes/src/testing/samples.js';

const YAML = `version: v1
app: {name: Café}
globals: &shared {site: west}
start: hosts
pages:
  hosts:
    title: "Hosts in {{ site | upper }}"
    data: {command: fleet, args: [list, "{{ site }}"], items: "$.hosts[*]"}
    view:
      type: table
      columns:
        - {path: $.name, display: Name, transform: "{% if value %}{{ value }}{% endif %}"}
    actions:
      - {key: ctrl+r, name: Restart, command: fleet restart}
`;
const COMPONENT = `<props><prop name="unit" default="°C" /></props>
<template name="stat-card">
  <panel><label id="figure" text="\${value}\${unit}" /><slot /></panel>
</template>
<style>
  panel, #figure { padding: 12px; /* soft */ border-radius: lg }
</style>
<script>
  fn reset(id, event) { notify("Reset " + id, "info"); }
</script>
`;
const SCRIPT = `// Totals
fn total(rows) { let sum = 0; for row in rows { sum += row.n; } sum }
const LIMIT = 0x10; /* sixteen */
let rows = [#{n: 1}, #{n: 2.5}].filter(|row| row?.n < LIMIT);
let size = switch rows.len { 0 => 'z', 1..5 if true => "caf\\u00e9", _ => #"many"# };
try { throw size } catch (word) { size += word }
\`\${total(rows)} \${size}\`
`;
const RULES = `{ "name": "Café", "rules": [
  { "matchers": "a.b[0] >= 5 and not (label matches '^F\\\\\\\\d' or ghost)", "colors": { "color": "#f4bf3f" } },
  { "matchers": "label == 'Café'", "colors": { "textColors": { "0": "theme.danger" } } }
] }`;
const SPEC = toJson((await compile(XML_SAMPLE)).spec);

/** What a file gives, and where its faults are said to be. */
async function config(input, main = input) {
  const { spec, diagnostics } = await compile(main, { file: 'app', load: () => input });
  expect(spec ?? diagnostics[0]).toBeDefined();
  const own = diagnostics.filter(({ file }) => main === input || file === 'part.nemo');
  return { value: spec && toJson(spec), places: own };
}

function theme(input) {
  const { theme, diagnostics } = importTheme(input);
  expect(theme ?? diagnostics[0]).toBeDefined();
  return { value: theme, places: diagnostics };
}

async function rules(input) {
  const { theme, diagnostics } = await compileRules(input);
  return { value: [theme?.name, theme?.colorsOf({ label: 'Café' })], places: diagnostics };
}

const data = (format) => (input) =>
  parseFormat(input, format).then(
    (value) => ({ value, places: [] }),
    ({ message }) => {
      if (/not text/.test(message)) return { places: [{}] };
      expect(message).toMatch(/^This is not valid \w+: .*(line \d|empty)/);
      const [, line, column] = /line (\d+)(?:, column (\d+))?/.exec(message) ?? [];
      return { places: [{ line: line && +line, column: column && +column }] };
    },
  );

const FILES = {
  XML: [config, XML_SAMPLE],
  HCL: [config, HCL_SAMPLE],
  YAML: [config, YAML],
  'a spec': [config, SPEC],
  'an include': [(input) => config(input, '<include href="part.nemo"/>'), HCL_SAMPLE],
  'a component': [
    (input) => config(input, '<import src="part.nemo"/><stat-card value="1"/>'),
    COMPONENT,
  ],
  'a plist': [theme, themes.iterm],
  Vicinae: [theme, themes.vicinae('accent = "#f80"').replace('Moor', 'Café’s')],
  base16: [theme, themes.base16],
  'a VS Code theme': [theme, themes.vsCode],
  'a style sheet': [theme, themes.viewerCss],
  rules: [rules, RULES],
  'JSON data': [data('json'), '[\n{"a": "Café’s", "b": [1.5, NaN]}, // one\n{"a": null},\n]'],
  'JSONL data': [data('jsonl'), '{"a": "Café"}\n{"a": [1, 2]}\n'],
  'YAML data': [data('yaml'), 'a: &a {b: Café}\nc:\n  - *a\n  - <<: *a\n    d: |\n      text\n'],
  'TOML data': [data('toml'), 'a = "Café"\n[[b]]\nc.d = [1, 2.5]\n'],
  'CSV data': [data('csv'), 'a;b\n"Café;\n""x""";1,5\nSouth;(2)\n'],
} as Record<string, [(input) => any, string]>;

describe('a file as people save it', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const savings = {
    'a byte-order mark': (text) => Buffer.from(`\uFEFF${text}`),
    CRLF: (text) => text.replaceAll('\n', '\r\n'),
    CR: (text) => text.replaceAll('\n', '\r'),
    'UTF-16': (text) => utf16(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
    'UTF-16 with no mark': utf16,
    'big-endian UTF-16': (text) => utf16(`\uFEFF${text}`).swap16(),
    'Windows-1252': (text) =>
      Buffer.from(text.replaceAll('’', '\x92').replaceAll('–', '\x96'), 'latin1'),
  };

  it.each(Object.keys(FILES))('reads like a clean one: %s', async (name) => {
    const [read, sample] = FILES[name];
    const clean = await read(sample);
    expect(clean).toEqual({ value: expect.anything(), places: [] });
    for (const [saving, save] of Object.entries(savings))
      expect.soft(await read(save(sample)), saving).toEqual(clean);
    expect(await read(`\`\`\`text\n${sample}\n\`\`\`\n`), 'fenced').toEqual(clean);
  });
});

describe('any damage', () => {
  const scraps = [
    ...'<>/"\'&{}[]()=.,:;?*|#%-\\`“\n\t\u00a0',
    ...'${ %{ {{ {% <!-- <![CDATA[ <<T\n </stack> <svg> <script> /* null 1e999 __proto__ constructor'.split(
      ' ',
    ),
    ' n:for="a in [1]"',
    '',
  ];
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(12), fc.constantFrom(...scraps)), {
    minLength: 1,
    maxLength: 5,
  });

  function forAnyDamage(sample: string, numRuns: number, check: (text: string) => unknown) {
    const holds = fc.asyncProperty(edits, async (list) => {
      let text = sample;
      for (const [place, length, scrap] of list) {
        const at = place % (text.length + 1);
        text = text.slice(0, at) + scrap + text.slice(at + length);
      }
      await check(text);
    });
    return fc.assert(holds, { seed: 11, numRuns: numRuns * Number(process.env.NEMO_RUNS ?? 1) });
  }

  function expectInside(text: string, { line = 1, column = 1 }) {
    const lines = text.split('\n');
    expect(Math.min(line, column)).toBeGreaterThan(0);
    expect(line).toBeLessThanOrEqual(lines.length);
    expect(column).toBeLessThanOrEqual(lines[line - 1].length + 1);
  }

  it.each(Object.keys(FILES))('to %s gives a result or faults inside the text', (name) => {
    const [read, sample] = FILES[name];
    // Deriving a theme is slow, and has property tests of its own.
    return forAnyDamage(sample, read === theme ? 40 : 250, async (text) => {
      for (const place of (await read(text)).places) expectInside(text, place);
    });
  });

  it('to a script gives a result or an error inside the text', () => {
    expect(new Engine().eval(SCRIPT)).toBe('3.5 cafécafé');
    return forAnyDamage(SCRIPT, 1000, (text) => {
      try {
        new Engine().eval(text);
      } catch (error) {
        expect(error).toBeInstanceOf(ScriptError);
        expectInside(text, error);
      }
    });
  });

  it('to a template gives text or an error inside it', () => {
    const sample = `{# a #}{% for a in [1, 2] %}{% if a is odd %}{{ a * 2 | round(precision=1) ~ 'x' }}{% endif %}{% endfor %}`;
    return forAnyDamage(sample, 1000, (text) => {
      try {
        templateOf(text).render(() => undefined);
      } catch (error) {
        expect(error).toBeInstanceOf(ExpressionError);
        expect(error.offset ?? 0).toBeLessThanOrEqual(text.length);
      }
    });
  });

  it.each([
    ['a row path', '$.a[*].b["c-d"]', (text) => pathReader(text)({ a: [{ b: {} }] })],
    ['a key', 'Ctrl+Shift+F5', normalizeKey],
    ['a date', '2024-02-29 13:05:09.5 +0100', (text) => parseMoment(text, '%F %T%.f %z')],
    [
      'a date pattern',
      '%F %-d %b %T%.3f %:z',
      (text) => parseMoment(formatMoment({ nanos: 0n, offset: 0 }, text), text),
    ],
  ])('to %s gives a result or a message of ours', (_name, sample, read) => {
    read(sample);
    return forAnyDamage(sample, 500, (text) => {
      try {
        read(text);
      } catch (error) {
        expect([TypeError, RangeError, SyntaxError]).not.toContain(error.constructor);
      }
    });
  });
});
