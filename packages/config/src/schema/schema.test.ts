import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Ajv } from 'ajv';
import { describe, expect, test } from 'vitest';
import { validateXML } from 'xmllint-wasm';
import { parse } from 'yaml';
import { compile } from '../compile.js';
import { toJson, toXml } from '../write/index.js';
import { toJsonSchema, toXsd, writableCatalogue } from './index.js';

const here = dirname(fileURLToPath(import.meta.url));
const EXAMPLES = join(here, '../../../../apps/examples');

function filesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => name !== 'node_modules')
    .flatMap((entry) =>
      entry.isDirectory() ? filesUnder(join(folder, entry.name)) : join(folder, entry.name),
    );
}

const examples = await Promise.all(
  filesUnder(EXAMPLES)
    .filter((path) => /\/(app\.(xml|hcl|yaml)|extension\/package\.json)$/.test(path))
    .map(async (path) => {
      const text = readFileSync(path, 'utf8');
      const { spec } = await compile(text, {
        file: path,
        load: async (name) => readFileSync(name),
      });
      return { name: relative(EXAMPLES, path), text, spec: spec! };
    }),
);
const written = (extension: string) => examples.filter(({ name }) => name.endsWith(extension));
const catalogue = await writableCatalogue();

describe('the XSD', () => {
  /** What libxml2 finds wrong, by the name of each document. */
  async function problemsOf(documents: Record<string, string>, components?: string[]) {
    const names = Object.keys(documents);
    const { errors } = await validateXML({
      xml: names.map((name, index) => ({ fileName: `${index}.xml`, contents: documents[name]! })),
      schema: toXsd(catalogue, { components, describe: () => 'Less < more & "so" on.' }),
      maxMemoryPages: 4096,
    });
    const problems: Record<string, string> = {};
    for (const { loc, message } of errors)
      if (loc) problems[names[parseInt(loc.fileName)]!] ??= message;
    return problems;
  }

  test('accepts every example, and the XML that any converts to', async () => {
    const convertible = examples.filter(({ name }) => !name.endsWith('.yaml'));
    const documents = [
      ...written('.xml').map(({ name, text }) => [name, text]),
      ...convertible.map(({ name, spec }) => [`${name}, converted`, toXml(spec)]),
    ];
    expect(written('.xml').length).toBeGreaterThan(4);
    expect(await problemsOf(Object.fromEntries(documents))).toEqual({});
  });

  test('accepts each component, expressions, directives and the components it is told of', async () => {
    const all = Object.keys(catalogue).map((name) => `<${name} id="a" bind-visible="data.a"/>`);
    const documents = {
      all: `<layout type="grid" columns="2">${all.join('')}</layout>`,
      css: '<stack width="calc(100% - 4px)" height="fit-content"/>',
      expressions: '<button width="${var.a}" variant="${var.b}" visible="data.n > 1">Go</button>',
      loop: '<nemo xmlns:n="urn:nemo"><stack n:for="a in data.b"><label n-if="a"/></stack></nemo>',
      binding: '<input><binding source="data.a" target="value" mode="two-way"/></input>',
      svg: '<svg viewBox="0 0 1 1"><path d="M0 0"/></svg>',
      own: '<stack><stat-card unit="%"/></stack>',
    };
    expect(await problemsOf(documents, ['stat-card'])).toEqual({});
  });

  test('rejects what is wrong, and names it', async () => {
    const wrong = {
      buton: '<layout><buton/></layout>',
      lable: '<button lable="Save"/>',
      primry: '<button variant="primry"/>',
      wide: '<stack width="wide"/>',
      maybe: '<button disabled="maybe"/>',
      'on-clik': '<button on-clik="save"/>',
      'bind-txt': '<label bind-txt="data.a"/>',
      stack: '<divider><stack/></divider>',
      mqt: '<source name="a" type="mqt"/>',
      soon: '<source name="a" type="timer" interval="soon"/>',
      "'name'": '<data><source type="timer"/></data>',
      dusk: '<app><theme mode="dusk"/></app>',
      numbr: '<settings><category name="A"><setting name="a" type="numbr"/></category></settings>',
      windw: '<app><windw/></app>',
    };
    const naming = Object.keys(wrong).map((word) => [word, expect.stringContaining(word)]);
    expect(await problemsOf(wrong)).toEqual(Object.fromEntries(naming));
  });
});

describe('the JSON Schema', () => {
  const text = toJsonSchema(catalogue);
  const ajv = new Ajv({ allowUnionTypes: true, strictTypes: false, code: { optimize: false } });
  const validate = ajv.compile(JSON.parse(text));
  const problemOf = (value: unknown) =>
    validate(value) ? undefined : JSON.stringify(validate.errors);

  test.each(examples)('accepts $name, compiled', ({ spec }) => {
    for (const positions of [false, true])
      expect(problemOf(JSON.parse(toJson(spec, { positions })))).toBeUndefined();
  });

  test.each(written('.yaml'))('accepts $name as it is written', ({ text }) => {
    expect(problemOf(parse(text, { merge: true }))).toBeUndefined();
  });

  const page = { title: 'A', data: { type: 'cli', command: 'ls' }, view: { type: 'text' } };
  const dashboard = (change: object) => ({
    version: 'v1',
    app: { name: 'A' },
    start: 'a',
    pages: { a: { ...page, ...change } },
  });
  const app = (root: object) => ({ version: 1, root: { type: 'stack', children: [root] } });

  test.each([
    ['/version', { version: 2 }],
    ['/children/0/type', app({ type: 'buton' })],
    ['lable', app({ type: 'button', props: { lable: 'Save' } })],
    ['/props/variant', app({ type: 'button', props: { variant: 'primry' } })],
    ['clik', app({ type: 'button', handlers: { clik: 'save' } })],
    ['/options/port', { version: 1, sinks: [{ name: 'a', type: 'mqtt', options: { port: 'x' } }] }],
    ['/view/type', dashboard({ view: { type: 'tabel' } })],
    ['comand', dashboard({ data: { type: 'cli', comand: 'ls' } })],
    ['path', dashboard({ view: { type: 'table', columns: [{ display: 'Name' }] } })],
  ])('rejects a wrong %s', (named, value) => {
    expect(problemOf(value)).toContain(named);
  });

  test('has every key that the YAML dialect reads', () => {
    const readers = ['read-yaml', 'pages', 'views', 'connections'];
    const code = readers.map((name) => readFileSync(join(here, `../yaml/${name}.ts`), 'utf8'));
    const lists = code.join('').matchAll(/(?:allow\(|_KEYS = )['`]([a-z_ ]+)/g);
    const keys = [...lists].flatMap(([, list]) => list!.trim().split(' '));
    const described = text.slice(text.indexOf('"dashboard":{'));
    expect(keys.length).toBeGreaterThan(50);
    expect(keys.filter((key) => !described.includes(`"${key}":`))).toEqual([]);
  });
});
