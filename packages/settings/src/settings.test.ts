import { Ajv } from 'ajv';
import fc from 'fast-check';
import { parse } from 'jsonc-parser';
import { describe, expect, it } from 'vitest';
import { withMember } from './edit.js';
import { Settings, StoredLayer, toJsonSchema, type Change, type Setting } from './index.js';
import { applyChange, checkSetting, nest, readLayer } from './internal.js';

const schema: Setting[] = [
  { name: 'table.rows', type: 'integer', default: 20, min: 5, max: 100 },
  { name: 'ratio', type: 'number' },
  { name: 'title', type: 'text', default: 'Queue', required: true },
  { name: 'dense', type: 'boolean', default: false, scope: 'user' },
  { name: 'unit', type: 'choice', options: [{ value: 'c' }, { value: 'f' }] },
  { name: 'tags', type: 'list' },
  { name: 'token', type: 'password' },
];
const change = (text: string, made: unknown) =>
  applyChange(text, made as Change, schema, 'project');
const runs = { seed: 9, numRuns: 300 };

describe('a change to a file', () => {
  const file = `// Shared.
{
\t"$version": 1,
\t// Why fifty.
\t"table.rows": 50, // Fits the wall.
\t"other": { "kept": [1] } // Not ours.
}
`;

  it('starts an empty file with its version', () => {
    expect(change('', { name: 'tags', value: ['a', 'b'] })).toBe(
      '{\n  "$version": 1,\n  "tags": ["a", "b"]\n}\n',
    );
  });

  it('touches only the value that it sets', () => {
    expect(change(file, { name: 'table.rows', value: null })).toBe(file.replace('50', 'null'));
  });

  it('leaves a comment on its line when it adds a key, and undoes that exactly', () => {
    const added = change(file, { name: 'unit', value: 'f' });
    expect(added).toContain('[1] }, // Not ours.\n\t"unit": "f"\n}');
    expect(change(added, { name: 'unit' })).toBe(file);
  });

  it('keeps the comments around a key that it removes', () => {
    expect(change(file, { name: 'table.rows' })).toBe(file.replace('"table.rows": 50, ', ''));
  });

  it.each([
    [file, { name: 'table.rows', value: 4 }, 'at least 5'],
    [file, { name: 'title', value: null }, 'needs a value'],
    [file, { name: 'dense', value: true }, 'only in the user layer'],
    [file, { name: 'token', value: 'x' }, 'never stored'],
    [file, { name: 'other', value: 1 }, 'no such setting'],
    [file, null, 'no such setting'],
    [file, { name: 'title', value: 'x'.repeat(60_000) }, 'limit'],
    [file, { text: '{}', base: '' }, 'changed elsewhere'],
    [file, { text: '{\n"token": "x"}', base: file }, 'Line 2: `token` is a password'],
    ['{ "unit": ', { name: 'unit', value: 'c' }, 'left as they are'],
    ['{ "$version": 2 }', { name: 'unit', value: 'c' }, 'left as they are'],
  ])('refuses case %#', (text, made, message) => {
    expect(() => change(text, made)).toThrow(message);
  });

  it('keeps every comment and other key, however the file is laid out', () => {
    const gap = fc.constantFrom('', ' ', '\n', '\n  ', ' /* c, } */ ', ' // c,\n', '\t');
    const key = fc.constantFrom('a', 'b', 'c');
    const member = fc
      .tuple(gap, key, fc.constantFrom('1', '"}"', '[1, 2]', '{"a": 0}'), gap)
      .map(([before, name, value, after]) => `${before}"${name}": ${value}${after}`);
    const text = fc
      .tuple(fc.array(member, { maxLength: 4 }), fc.boolean(), gap)
      .map(([all, comma, end]) => `{${all.join()}${comma && all.length ? ',' : ''}${end}}`);
    const read = (json: string) => {
      const errors: [] = [];
      return [parse(json, errors, { allowTrailingComma: true }), errors, json.split('c,').length];
    };
    fc.assert(
      fc.property(text, key, fc.constantFrom(undefined, null, 'x'), (before, name, value) => {
        const [values, , comments] = read(before);
        const expected = [{ ...values, [name]: value }, [], comments];
        expect(read(withMember(before, name, value))).toEqual(expected);
      }),
      runs,
    );
  });
});

describe('reading a file', () => {
  it('locates each problem, and keeps the good values', () => {
    const text = '{\n "unit": "k",\n "table": { "rows": 9 },\n "ratio": 0.5,\n}';
    const { values, problems } = readLayer(text, schema, 'project');
    expect([...values]).toEqual([['ratio', 0.5]]);
    expect(problems).toMatchObject([
      { kind: 'invalid', line: 2, column: 10, message: '`unit` must be one of "c", "f".' },
      { kind: 'unknown', line: 3, message: expect.stringContaining('"table.rows"') },
    ]);
  });

  it('never throws', () => {
    const pieces = fc.constantFrom(
      '{',
      '}',
      '[',
      '"tags"',
      '"$version"',
      ':',
      ',',
      '1',
      '//',
      '\n',
    );
    const text = fc.array(pieces).map((all) => all.join(''));
    fc.assert(
      fc.property(text, (each) => Array.isArray(readLayer(each, schema, 'user').problems)),
      runs,
    );
    expect(readLayer('['.repeat(40_000), schema, 'user').problems[0]!.kind).toBe('unreadable');
  });

  it('accepts exactly what the JSON Schema does', () => {
    const validate = new Ajv({ allowUnionTypes: true }).compile(toJsonSchema(schema));
    const values = fc.constantFrom(null, true, 4, 5, 7.5, 101, '', 'c', [], ['a'], [1], {});
    fc.assert(
      fc.property(fc.constantFrom(...schema), values, ({ name }, value) => {
        const { problems } = readLayer(JSON.stringify({ [name]: value }), schema, 'project');
        expect(problems.length === 0).toBe(validate({ [name]: value }));
      }),
      { ...runs, numRuns: 1000 },
    );
  });
});

describe('layers', () => {
  it('inherit what is unset, and take null as a value', async () => {
    const settings = new Settings();
    settings.use(schema, { user: new StoredLayer(), project: new StoredLayer() });
    const rows = () => settings.resolve(schema[0]!);
    expect(rows()).toEqual({ value: 20, layer: 'default' });
    await settings.change('user', { name: 'table.rows', value: 30 });
    await settings.change('project', { name: 'table.rows', value: null });
    expect(rows()).toEqual({ value: null, layer: 'project' });
    await settings.change('project', { name: 'table.rows' });
    expect(rows()).toEqual({ value: 30, layer: 'user' });
  });

  it('hold no password', async () => {
    const settings = new Settings();
    await settings.change('user', { text: '', base: '' });
    settings.use(schema, settings.layers);
    await settings.change('user', { name: 'token', value: 'hunter' });
    expect(settings.values).toMatchObject({ token: 'hunter', table: { rows: 20 } });
    expect(settings.layers.user.text).not.toContain('hunter');
  });
});

it.each([
  [{ name: 'table', type: 'text' }, 'inside the other'],
  [{ name: 'ratio', type: 'text' }, 'twice'],
  [{ name: 'a b', type: 'text' }, 'no name'],
  [{ name: 'x', type: 'choice' }, 'needs options'],
  [{ name: 'x', type: 'number', default: 'one' }, 'must be a number'],
])('refuses the declaration %j', (setting, message) => {
  expect(checkSetting(setting as Setting, schema)).toContain(message);
});

it('nests `__proto__` as any other name', () => {
  expect(JSON.stringify(nest([['__proto__.a', 1]]))).toBe('{"__proto__":{"a":1}}');
});
