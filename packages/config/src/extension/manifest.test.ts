import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { preferencesOf } from '../internal.js';
import { build, clean } from '../testing/helpers.js';
import { toHcl, toJson, toXml } from '../write/index.js';

const at = { file: 'package.json' };
const manifest = (commands: unknown[], rest = {}) =>
  JSON.stringify({ name: 'ops', version: '1.0.0', title: 'Ops', commands, ...rest }, null, 1);
const plain = (spec) => JSON.parse(toJson(spec));

const FULL = manifest(
  [
    {
      name: 'a',
      title: 'Costs ${5}',
      keywords: ['x, y'],
      arguments: [{ name: 'host', type: 'text', placeholder: 'Host', required: true }],
      preferences: [{ name: 'unit', type: 'checkbox', title: '', label: 'Metric' }],
    },
    { name: 'b', icon: 'b.svg', mode: 'no-view', disabledByDefault: true },
    { name: 'c' },
    { name: 'd' },
  ],
  {
    icon: 'ops.svg',
    preferences: [
      { name: 'api-key', type: 'password', required: true },
      { name: 'unit', type: 'dropdown', default: 'm', data: [{ title: 'Metres', value: 'm' }] },
      { name: 'zone', type: 'textfield', default: { Windows: 'c', Linux: '01' } },
    ],
  },
);
const VIEWS = {
  'src/a.xml': `<source name="s" type="timer" history="5" />
    <label id="same" text="\${preferences.unit} \${arguments.host} \${preferences.api-key != ''}" />`,
  'src/b.hcl': 'source "s" { type = "timer" }\ncomponent "same" { type = "panel" }',
  'src/c.nemo': '<template><label text="${preferences.zone}" /></template>',
  'src/d.yaml': `version: v1
app: { name: D }
start: main
pages:
  main:
    title: "{{ preferences.zone }}"
    data: { adapter: http, url: "/rows?zone={{ preferences.zone }}" }
    view: { type: table, columns: [{ path: "$.name", display: Name }] }`,
};

describe('a manifest', () => {
  it('compiles each view in any dialect, with ids and sources of its own', async () => {
    const { spec } = await clean(FULL, VIEWS, at);
    expect(spec.app).toMatchObject({ id: 'ops', title: 'Ops' });
    expect(spec.commands).toMatchObject([
      {
        title: 'Costs ${5}',
        icon: 'assets/ops.svg',
        arguments: [{ title: 'Host', required: true }],
        view: { sources: [{ name: 's' }] },
      },
      { icon: 'assets/b.svg', enabledBy: 'b/command-enabled', view: { sources: [{ name: 's' }] } },
      { view: { root: { children: [{ bindings: [{ source: 'preferences.zone' }] }] } } },
      { view: { root: { children: [{ type: 'dashboard' }] } } },
    ]);
  });

  it("gives a command its own preference in place of the extension's", async () => {
    const { schema } = (await clean(FULL, VIEWS, at)).spec.settings!;
    expect(preferencesOf(schema, 'a').get('unit')).toMatchObject({
      type: 'boolean',
      title: 'Metric',
      default: false,
    });
    expect(preferencesOf(schema, 'b').get('unit')).toMatchObject({
      type: 'choice',
      category: 'Ops',
    });
    expect(preferencesOf(schema, 'b').get('zone')!.default).toBe('01');
  });

  it('keeps a preference whose default is empty, in quotes or not on offer', async () => {
    const data = [
      { title: 'All', value: '' },
      { title: 'Ten', value: 10 },
    ];
    const preferences = [
      { name: 'a', type: 'textfield', required: true, default: '' },
      { name: 'b', type: 'checkbox', default: 'true' },
      { name: 'c', type: 'dropdown', required: true, default: '', data },
      { name: 'd', type: 'dropdown', default: 10, data },
      { name: 'e', type: 'dropdown', default: 'Ten', data },
    ];
    const text = manifest([{ name: 'a' }], { preferences });
    const { spec, codes } = await build(text, { 'src/a.xml': '<label />' }, at);
    expect(codes).toEqual(['invalid-value']);
    const defaults = spec.settings!.schema.map((setting) => setting.default);
    expect(defaults).toEqual([undefined, true, '', '10', undefined]);
  });

  it.each([toXml, toHcl, toJson])('comes back the same from %o', async (write) => {
    const { spec } = await clean(FULL, VIEWS, at);
    expect(plain((await clean(write(spec))).spec)).toEqual(plain(spec));
  });

  it('says that React commands do not run, and keeps the other commands', async () => {
    const text = manifest([{ name: 'a' }, { name: 'react' }, { name: 'gone' }, { name: '../x' }]);
    const { spec, found } = await build(
      text,
      { 'src/a.xml': '<label />', 'src/react.tsx': 'export default 1' },
      at,
    );
    expect(found).toEqual(['9:3 react-command', '12:3 missing-file', '15:3 invalid-command']);
    expect(spec.commands!.map(({ view, error }) => error?.message ?? view!.root!.type)).toEqual([
      'stack',
      '`react` is written in src/react.tsx, and React commands do not run here.',
      'The command `gone` has no view.',
    ]);
  });

  it("keeps a password out of a dashboard's URL", async () => {
    const view = VIEWS['src/d.yaml'].replace('={{ preferences.zone', "={{ preferences['api-key']");
    const { codes } = await build(FULL, { ...VIEWS, 'src/d.yaml': view }, at);
    expect(codes).toEqual(['password-in-url']);
  });

  it.each([
    ['{ "name": "lib", "version": "1.0.0" }', '1:1 invalid-manifest'],
    ['{ "commands": [\n{ "name" "a" }] }', '2:10 json-syntax'],
    ['', '1:1 json-syntax'],
    ['```json\n{ "commands": [] }\n```', '2:15 invalid-manifest'],
    ['[]', '1:1 invalid-manifest'],
  ])('refuses %s', async (text, problem) => {
    expect((await build(text, {}, at)).found).toEqual([problem]);
  });

  it('never makes the compiler reject', async () => {
    const keys = fc.constantFrom(
      'name',
      'type',
      'default',
      'data',
      'preferences',
      'arguments',
      'mode',
      'icon',
    );
    const { object } = fc.letrec((tie) => ({
      object: fc.dictionary(keys, tie('value'), { maxKeys: 4 }),
      value: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom('a', 'dropdown', 'file', 1, null, true),
        tie('object'),
        fc.array(tie('value'), { maxLength: 2 }),
      ),
    }));
    await fc.assert(
      fc.asyncProperty(object, object, async (command, rest) => {
        const { spec } = await build(manifest([{ name: 'a', ...command }], rest), VIEWS, at);
        expect(spec.commands!.length).toBeLessThan(2);
      }),
      { seed: 4, numRuns: 150 },
    );
  });
});

const corpus = process.env.NEMO_CORPUS && join(process.env.NEMO_CORPUS, 'manifests');

it.runIf(corpus)('reads every command and preference of the manifests in the corpus', async () => {
  const names = readdirSync(corpus!);
  expect(names.length).toBeGreaterThan(0);
  for (const name of names) {
    const text = readFileSync(join(corpus!, name), 'utf8');
    const { commands, preferences } = JSON.parse(text);
    const views = Object.fromEntries(commands.map(({ name }) => [`src/${name}.xml`, '<label />']));
    const { spec, codes } = await build(text, views, { file: name });
    expect(codes.filter((code) => code !== 'unsupported')).toEqual([]);
    for (const command of commands) {
      const declared = [...preferences, ...(command.preferences ?? [])].map(({ name }) => name);
      const seen = preferencesOf(spec.settings!.schema, command.name);
      expect([...seen.keys()]).toEqual(expect.arrayContaining(declared));
      expect(spec.commands!.find(({ name }) => name === command.name)!.view).toBeDefined();
    }
  }
});
