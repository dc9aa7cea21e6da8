import * as read from './readers.js';
import { times, type Reader } from './readers.js';

interface Limit {
  /** Its row in docs/limits.md. */
  row: string;
  /** The figure that both that row and the refusal give. */
  figure: string;
  reader: Reader;
  inputs: Record<string, () => string>;
}

const MB = 1024 * 1024;
const nested = (depth: number): string => '['.repeat(depth) + ']'.repeat(depth);
const rule = (matchers: string): string => JSON.stringify([{ matchers }]);

/** Input that passes each limit: a test sees it refused, and a benchmark times that. */
export const PAST_LIMITS: Limit[] = [
  {
    row: 'One file',
    figure: '8 MB',
    reader: read.config,
    inputs: { 'a config of 9 MB': () => `<nemo>${' '.repeat(9 * MB)}</nemo>` },
  },
  {
    row: 'All its files together',
    figure: '16 MB',
    reader: read.configWith(() => `#${'x'.repeat(6 * MB)}`),
    inputs: { 'three includes of 6 MB': () => times(3, (n) => `<include href="${n}"/>`) },
  },
  {
    row: 'Files included or imported',
    figure: '500',
    reader: read.configWith((path) => `<include href="${path}1"/><include href="${path}2"/>`),
    inputs: { 'includes without end': () => '<include href="a"/>' },
  },
  {
    row: 'Nesting of elements, blocks or brackets',
    figure: '200 levels',
    reader: read.config,
    inputs: {
      '50,000 nested tags': () => `${'<stack>'.repeat(50_000)}${'</stack>'.repeat(50_000)}`,
      '50,000 unclosed tags': () => '<stack>'.repeat(50_000),
      '50,000 nested blocks': () => 'component {\n'.repeat(50_000),
      '50,000 nested brackets': () => `app { title = ${'['.repeat(50_000)} }`,
      '50,000 nested brackets in XML': () => `<label text="\${${'('.repeat(50_000)}}"/>`,
      '7 MB of brackets in a spec': () => `{"version": 1, "app": ${nested(3.5 * MB)}}`,
      '7 MB of brackets in YAML': () => `pages: ${nested(3.5 * MB)}`,
      'a sum of 50,000 terms': () => `app { title = 1${'+1'.repeat(50_000)} }`,
      'a chain of 5,000 variables': () =>
        times(5000, (n) => `<variable name="v${n}" default="\${var.v${n + 1}}"/>`),
    },
  },
  {
    row: 'Components, as written and after templates and loops',
    figure: '100,000',
    reader: read.config,
    inputs: {
      'a million tags': () => '<a/>'.repeat(1e6),
      'a million closing tags': () => `<nemo>${'</a>'.repeat(1e6)}`,
      'a million blocks': () => 'a {}\n'.repeat(1e6),
      'templates that double 40 times': () =>
        `${times(40, (n) => `<template name="t${n}"><stack><stack template="t${n + 1}"/><stack template="t${n + 1}"/></stack></template>`)}
        <template name="t40"><label/></template><layout><stack template="t0"/></layout>`,
      'loops in loops': () =>
        `<layout>${'<stack n:for="a in range(1000)">'.repeat(4)}${'</stack>'.repeat(4)}</layout>`,
    },
  },
  {
    row: 'Values written in an HCL file or in one attribute',
    figure: '250,000',
    reader: read.config,
    inputs: {
      'a list of three million': () => `locals { a = [${'1,'.repeat(3e6)}] }`,
      'a heredoc of seven million lines': () => `locals {\na = <<T${'\n'.repeat(7e6)}T\n}`,
    },
  },
  {
    row: 'Errors before a compile gives up',
    figure: '100,000',
    reader: read.config,
    inputs: { 'seven million ampersands': () => `<label text="${'&'.repeat(7e6)}"/>` },
  },
  {
    row: 'Work of all expressions',
    figure: '2 million steps',
    reader: read.config,
    inputs: {
      'text that doubles 40 times': () =>
        `<variable name="v40" default="ab"/>${times(40, (n) => `<variable name="v${n}" default="\${var.v${n + 1}}\${var.v${n + 1}}"/>`)}`,
      'lists that double 40 times': () =>
        `locals {\nv40 = 1\n${times(40, (n) => `v${n} = [local.v${n + 1}, local.v${n + 1}]`)}\n}`,
      'a range of a billion': () => 'app { title = range(1e9) }',
      'a loop of a billion steps': () =>
        'app { title = [for a in range(1e3) : [for b in range(1e3) : [for c in range(1e3) : 1 if false]]] }',
    },
  },
  {
    row: "Text or steps of a dashboard's template",
    figure: 'a million',
    reader: read.template,
    inputs: {
      'a template that doubles 40 times': () =>
        `{% set a = "a" %}${'{% set a = a ~ a %}'.repeat(40)}`,
    },
  },
  {
    row: 'Macros that call one another',
    figure: '32',
    reader: read.template,
    inputs: {
      'a macro that calls itself': () =>
        '{% macro a() %}{{ self::a() }}{% endmacro %}{{ self::a() }}',
    },
  },
  {
    row: 'Commands in a manifest',
    figure: '100',
    reader: read.config,
    inputs: {
      '1,000 commands': () =>
        JSON.stringify({
          name: 'many',
          commands: Array.from({ length: 1000 }, (_, n) => ({
            name: `c${n}`,
            title: 'A',
            mode: 'view',
          })),
        }),
    },
  },
  {
    row: 'One message, reply, file or output',
    figure: '16 MB',
    reader: read.message,
    inputs: { 'a message of 17 MB': () => 'a'.repeat(17 * MB) },
  },
  {
    row: 'Nesting of data',
    figure: '200 levels',
    reader: read.message,
    inputs: { '15 MB of brackets as a message': () => nested(7.5 * MB) },
  },
  {
    row: 'Settings in a model',
    figure: '1,000',
    reader: read.config,
    inputs: {
      '2,000 settings': () =>
        `<settings>${times(2000, (n) => `<setting name="s${n}" type="string"/>`)}</settings>`,
    },
  },
  {
    row: 'A file of settings',
    figure: '50,000',
    reader: read.settings,
    inputs: { 'settings of 1 MB': () => `{"a": "${'a'.repeat(MB)}"}` },
  },
  {
    row: 'Tokens, of which a line has about eight',
    figure: 'million',
    reader: read.data('yaml'),
    inputs: { '15 MB of YAML': () => '- 1\n'.repeat(3.75 * MB) },
  },
  {
    row: 'Aliases',
    figure: '10,000',
    reader: read.data('yaml'),
    inputs: {
      'a million aliases': () => `a: &a 1\nb: [${'*a,'.repeat(1e6)}]`,
      'aliases that triple 30 times': () =>
        `- &a0 [1]\n${times(30, (n) => `- &a${n + 1} [*a${n}, *a${n}, *a${n}]`)}`,
      'a long text, 5,000 times': () => `a: &a ${'a'.repeat(MB)}\nb: [${'*a,'.repeat(5000)}]`,
    },
  },
  ...['json', 'jsonl', 'yaml'].map((format) => ({
    row: 'Nesting of data',
    figure: '200 levels',
    reader: read.data(format),
    inputs: { [`15 MB of brackets as ${format}`]: () => nested(7.5 * MB) },
  })),
  {
    row: 'Nesting of data',
    figure: '200 levels',
    reader: read.data('toml'),
    inputs: { 'a key of 100,000 parts': () => `${'a.'.repeat(1e5)}a = 1` },
  },
  ...['csv', 'jsonl'].map((format) => ({
    row: 'Lines of CSV or JSONL',
    figure: '1,000,000',
    reader: read.data(format),
    inputs: { [`seven million lines as ${format}`]: () => '1\n'.repeat(7e6) },
  })),
  {
    row: 'Cells of CSV, with those that short rows lack',
    figure: '3,000,000',
    reader: read.data('csv'),
    inputs: {
      'seven million cells': () => `${'1,'.repeat(99)}1\n`.repeat(70_000),
      'a wide header over narrow rows': () => `${'a,'.repeat(10_000)}\n${'1\n'.repeat(10_000)}`,
    },
  },
  {
    row: 'Columns of CSV',
    figure: '16,384',
    reader: read.data('csv'),
    inputs: { 'a million columns': () => `${'a,'.repeat(1e6)}\n1` },
  },
  {
    row: 'Characters of TOML',
    figure: '1,000,000',
    reader: read.data('toml'),
    inputs: { '15 MB of TOML': () => '[[a]]\n'.repeat(2.5 * MB) },
  },
  ...Object.entries({
    'One script': ['1 MB', () => '1;'.repeat(MB)],
    'Nesting in a script': ['256 levels', () => nested(100_000)],
    'Operations in one call': ['100,000', () => 'loop {}'],
    'One string': ['65,536', () => 'let s = "x"; loop { s += s }'],
    'Array elements in one value, nested ones included': [
      '10,000',
      () => 'let a = [1]; loop { a += a }',
    ],
    'Map entries in one value, nested ones included': [
      '10,000',
      () => 'let m = #{}; loop { m = #{a: m, b: m} }',
    ],
    'Nested calls': ['64', () => 'fn f() { f() } f()'],
  } satisfies Record<string, [string, () => string]>).map(([row, [figure, make]]) => ({
    row,
    figure,
    reader: read.script,
    inputs: { [`a script past "${row}"`]: make },
  })),
  {
    row: 'A theme or a rule file',
    figure: '1 MB',
    reader: read.theme,
    inputs: { 'a theme of 2 MB': () => `{"name": "${'a'.repeat(2 * MB)}"}` },
  },
  {
    row: 'A theme or a rule file',
    figure: '1 MB',
    reader: read.rules,
    inputs: { 'rules of 2 MB': () => `{"name": "${'a'.repeat(2 * MB)}"}` },
  },
  {
    row: 'A base16 scheme in YAML',
    figure: '64 KB',
    reader: read.theme,
    inputs: { 'a scheme of 900 KB': () => 'base00: 1\n'.repeat(90_000) },
  },
  {
    row: 'Files that a theme builds on',
    figure: '8',
    reader: read.themeWith((path) => `{"include": "${path}1"}`),
    inputs: { 'themes without end': () => '{"include": "a", "tokenColors": []}' },
  },
  {
    row: 'Rules in a file',
    figure: '500',
    reader: read.rules,
    inputs: { '200,000 rules': () => `[${'{},'.repeat(200_000)}]` },
  },
  {
    row: 'Length of a matcher',
    figure: '4,000',
    reader: read.rules,
    inputs: { 'a matcher of 700 KB': () => rule(`${'a and '.repeat(120_000)}a`) },
  },
  {
    row: 'Nesting in a matcher',
    figure: '200 levels',
    reader: read.rules,
    inputs: { '3,000 brackets in a matcher': () => rule('('.repeat(3000)) },
  },
  {
    row: 'A pattern in a rule or a filter',
    figure: '500',
    reader: read.rules,
    inputs: {
      'a long pattern': () => rule(`a matches "${'a'.repeat(600)}"`),
      'a pattern that multiplies': () => rule('a matches "(a{30}b{30}){30}"'),
    },
  },
];
