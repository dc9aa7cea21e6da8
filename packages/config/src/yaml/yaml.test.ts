import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { combineSources, normalizeKey, pathReader, scopeOf } from '../dashboard/index.js';
import { build, clean } from '../testing/helpers.js';
import { toHcl, toJson, toXml } from '../write/index.js';

const file = { file: 'app.yaml' };
const HEAD = 'version: v1\napp: {name: Demo}\nstart: a\n';
/** A dashboard whose one page has these lines, from line 6 on. */
function page(parts: Record<string, string>, after = '') {
  const all = { ...parts };
  for (const [key, value] of Object.entries({
    title: 'A',
    data: '{command: ls}',
    view: '{type: yaml}',
  }))
    all[key] ??= value;
  return `${HEAD}pages:\n  a:\n${Object.entries(all)
    .map(([key, value]) => `    ${key}: ${value}\n`)
    .join('')}${after}`;
}

const WHOLE = `
version: v1
app: {name: Fleet, description: All hosts, theme: nord, refresh_interval: 1m 30s, history_size: 7}
globals: {api: "http://api.test", token: secret, site: west, limit: 5}
keybindings:
  global: {"Ctrl+q": quit, F1: help}
  custom: {x: restart_host}
start: hosts
pages:
  hosts:
    title: "Hosts in {{ globals.site }}"
    description: Every host
    color: Cyan
    data:
      type: cli
      command: fleet
      args: [list, 1.10, "{{ limit }}"]
      shell: false
      working_dir: /srv
      env: {MODE: fast}
      items: "$.data[*]"
      timeout: 5s
      cache: 5m
    view:
      layout: table
      columns:
        - path: $.name
          display: Name
          width: 20
          align: center
          transform: "{{ value | upper }}"
          style:
            - {condition: "{{ value == 'a' }}", color: green, bg: red, bold: true}
            - default:
              color: white
      sort: {column: $.name, order: desc}
      group_by: $.zone
      selectable: true
      multi_select: true
      row_style: [{condition: disabled, dim: true}]
    next:
      - default: host
      - {condition: "{{ kind == 'db' }}", page: log, context: {id: $.id, n: "{{ name }}", k: 3}}
    actions:
      - key: ctrl+d
        name: Restart host
        description: Restarts it
        condition: "{{ up }}"
        confirm: "Restart {{ name }}?"
        command: "fleet restart {{ name }}"
        success_message: Done
        error_message: Failed
        notification: {on_failure: Broke}
        refresh: true
      - {key: D, name: Drop, http: {method: DELETE, url: "{{ api }}/{{ id }}", headers: {A: b}, body: "x"}}
      - {key: l, name: Lua, script: "return 1"}
      - {key: o, name: Open, page: host, context: {v: "{{ value }}"}}
      - {key: ctrl+y, name: Raw, builtin: yaml_view}
  host:
    title: "{{ hosts.name }}"
    data:
      refresh_interval: 2days
      merge: true
      sources:
        - id: main
          adapter: http
          url: "{{ globals.api }}/hosts/{{ context.id }}"
          method: post
          headers: {Authorization: "Bearer {{ token }}{{ env.KEY }}"}
          params: {page: 1}
          body: '{"key": "{{ hosts.name }}"}'
        - {id: extra, adapter: script, script: more.sh, optional: true}
    view:
      layout: detail
      fields: {Name: $.name}
      sections: [{title: More, fields: {Age: "{{ value.born | timeago }}"}}]
  log:
    title: Log
    data: {type: stream, command: fleet, args: [log], buffer_size: 9, follow: false}
    view: {layout: logs, wrap: false, syntax: auto, filters: [{name: Errors, key: e, pattern: "ERROR|FATAL"}]}
`;

describe('a dashboard with every field', () => {
  const compiled = () =>
    clean(WHOLE, {}, { ...file, env: { KEY: 'k', OTHER: 'o' }, vars: { limit: '9' } });

  test('becomes sources and sinks that hold only the values that they read', async () => {
    const { spec } = await compiled();
    expect([spec.app.title, spec.theme?.name]).toEqual(['Fleet', 'nord']);
    expect(spec.sources).toMatchObject([
      {
        name: 'hosts',
        type: 'command',
        options: {
          command: 'fleet',
          args: ['list', '1.10', '{{ limit }}'],
          shell: false,
          working_dir: '/srv',
          env: { MODE: 'fast' },
          items: '$.data[*]',
          timeout: 5,
          scope: { globals: { limit: 9 } },
        },
      },
      {
        name: 'host_main',
        type: 'http',
        options: {
          url: 'http://api.test/hosts/{{ context.id }}',
          method: 'POST',
          params: { page: '1' },
          body_text: '{"key": "{{ hosts.name }}"}',
          inputs: [
            ['context', 'id'],
            ['hosts', 'name'],
          ],
        },
      },
      { name: 'host_extra', type: 'command', options: { command: 'more.sh', is_script: true } },
      { name: 'log', options: { stream: true, history: 9 } },
    ]);
    expect(spec.sources[1]!.options.scope).toEqual({
      globals: { api: 'http://api.test', token: 'secret' },
      env: { KEY: 'k' },
    });
    expect(spec.sinks).toMatchObject([
      { name: 'hosts_restart_host', type: 'command', options: { inputs: [['name']] } },
      { type: 'http', options: { method: 'DELETE', headers: { A: 'b' }, body_text: 'x' } },
      { type: 'lua', options: { script: 'return 1' } },
    ]);
  });

  test('becomes one component with its pages', async () => {
    const definition: any = (await compiled()).node('dashboard').props.definition;
    expect(definition.scope).toEqual({ globals: { site: 'west' }, env: {} });
    expect(definition).toMatchObject({
      description: 'All hosts',
      history_size: 7,
      start: 'hosts',
      keys: { 'Ctrl+Q': 'quit', F1: 'help', x: 'Restart host' },
    });
    expect(definition.pages).toMatchObject({
      hosts: {
        description: 'Every host',
        color: 'cyan',
        data: { cache: 300, refresh: 90 },
        view: {
          panes: [
            {
              columns: [
                {
                  path: '$.name',
                  label: 'Name',
                  width: 20,
                  align: 'center',
                  transform: '{{ value | upper }}',
                  style: [{ color: 'green', bg: 'red', bold: true }, { color: 'white' }],
                },
              ],
              sort: { path: '$.name', order: 'desc' },
              group_by: '$.zone',
              selection: 'multiple',
              row_style: [{ condition: '{{ disabled }}', dim: true }],
            },
          ],
        },
        routes: [{ page: 'log', context: { id: '$.id', n: '{{ name }}', k: 3 } }, { page: 'host' }],
        actions: [
          {
            key: 'Ctrl+D',
            description: 'Restarts it',
            condition: '{{ up }}',
            confirm: 'Restart {{ name }}?',
            success: 'Done',
            failure: 'Broke',
            refresh: true,
          },
          { key: 'D', sink: 'hosts_drop' },
          { converses: true },
          { route: { page: 'host', context: { v: '{{ value }}' } } },
          { builtin: 'yaml_view' },
        ],
      },
      host: {
        data: {
          merge: true,
          refresh: 172_800,
          sources: [{ id: 'main' }, { id: 'extra', optional: true }],
        },
        view: {
          panes: [
            {
              sections: [
                { fields: [{ label: 'Name', path: '$.name' }] },
                { title: 'More', fields: [{ label: 'Age', path: '$' }] },
              ],
            },
          ],
        },
      },
      log: {
        view: {
          panes: [
            {
              type: 'logs',
              follow: false,
              wrap: false,
              filters: [{ name: 'Errors', key: 'e', pattern: 'ERROR|FATAL' }],
            },
          ],
        },
      },
    });
  });

  test.each([toJson, toXml, toHcl])('survives %o', async (write) => {
    const { spec } = await compiled();
    expect(JSON.parse(toJson((await clean(write(spec))).spec))).toEqual(JSON.parse(toJson(spec)));
  });
});

test.each([
  [page({ next: '{page: aa}' }), '6:18 unknown-page', 'did you mean `a`?'],
  [page({ data: '{command: ls, timeout: soon}' }), '6:34 invalid-value', '30s'],
  [page({ data: '{command: ls, items: "$.data[*"}' }), '6:32 invalid-path', '`$.data[*]`'],
  [page({ data: '{adapter: htp}' }), '6:21 unknown-type', '`http`'],
  [page({ data: '{command: ls, arg: []}' }), '6:25 unknown-property', '`args`'],
  [page({ data: '{command: "ls {{ .ID }}"}' }), '6:28 invalid-template', 'raw'],
  [page({ title: '"{{ a | uper }}"' }), '6:20 unknown-function', '`upper`'],
  [page({ title: '"{{ sit }}"' }, 'globals: {site: x}'), '6:16 unknown-variable', '`site`'],
  [page({ title: '{{ a }}' }), '6:5 invalid-value', 'quotes'],
  [page({ view: '{type: tabel}' }), '6:18 invalid-value', '`table`'],
  [page({ color: 'gren' }), '6:12 invalid-value', '`green`'],
  [page({ actions: '[{name: X}]' }), '6:15 invalid-action', 'exactly one'],
  [page({ actions: '[{name: X, key: hyper+x, builtin: back}]' }), '6:30 invalid-value', 'ctrl+d'],
  [
    page({ next: '{page: a, context: {site: $.x}}' }, 'globals: {site: x}'),
    '6:31 hidden-capture',
    'context.site',
  ],
  [
    page({ data: '{type: stream, file: a.log, buffer_time: 5m}' }),
    '6:52 not-supported',
    'buffer_size',
  ],
  ['kind: Pod\n', '1:1 unsupported-format', 'pages'],
])('locates the fault of case %#', async (text, place, hint) => {
  const { found, diagnostics } = await build(text, {}, file);
  expect(found).toEqual([place]);
  expect(diagnostics[0]!.hint).toContain(hint);
});

test("a stream's lines stay text only for a log", async () => {
  const formatFor = async (type: string) =>
    (await clean(page({ data: '{type: stream, command: ls}', view: `{type: ${type}}` }), {}, file))
      .spec.sources[0]!.options.format;
  expect([await formatFor('logs'), await formatFor('yaml')]).toEqual(['raw', undefined]);
});

test('reads anchors, and a file with a byte order mark and CRLF', async () => {
  const text = `x-data: &data {command: ls}\n${page({ data: '{<<: *data, args: [a]}' })}`;
  const { spec } = await clean(`\ufeff${text.replaceAll('\n', '\r\n')}`, {}, file);
  expect(spec.sources[0]!.options).toMatchObject({ command: 'ls', args: ['a'] });
});

test('refuses aliases that multiply or refer to themselves', async () => {
  const levels = Array.from(
    { length: 30 },
    (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}, *a${n}]`,
  );
  expect((await build(`a0: &a0 [x]\n${levels.join('\n')}`, {}, file)).codes).toEqual(['limit']);
  expect((await build('pages: &a {a: *a}', {}, file)).codes).toEqual(['limit']);
});

test('an XML app can include a dashboard', async () => {
  const { ids, spec } = await clean(
    '<nemo><layout><label id="top" text="Hi"/></layout><include href="pages.yaml"/></nemo>',
    { 'pages.yaml': page({}) },
  );
  expect([ids, spec.sources[0]!.name]).toEqual([['top', 'dashboard'], 'a']);
});

test('an adapter adds types of source, pages and actions', async () => {
  const manifest = `name: queue\nplugin: index.js\nsources: [queue]\nglobals: {depth: 2}
pages: {jobs: {title: Jobs, data: {adapter: queue, depth: "{{ depth }}"}, view: {type: yaml}}}
actions: {a: [{name: Jobs, page: jobs}]}`;
  const { spec, node } = await clean(
    page({}, 'adapters: [more/queue]'),
    { 'more/queue/manifest.yaml': manifest },
    file,
  );
  expect(spec.plugins).toMatchObject([{ name: 'queue', src: 'more/queue/index.js' }]);
  expect(spec.sources[0]).toMatchObject({
    type: 'queue',
    options: { scope: { globals: { depth: 2 } } },
  });
  expect((node('dashboard').props.definition as any).pages.a.actions).toEqual([
    { name: 'Jobs', route: { page: 'jobs', context: {} } },
  ]);
});

test('a damaged file gives located diagnostics, and never throws', async () => {
  const damage = fc.constantFrom('', '[', '~', '5', '{}', '[1]', '*x', '"{{"', '\n', 'true');
  const property = fc.asyncProperty(
    fc.nat(WHOLE.split(': ').length - 1),
    damage,
    async (at, text) => {
      const parts = WHOLE.split(': ').map((part, index) =>
        index === at ? part.replace(/^[^,}\n]*/, text) : part,
      );
      const { diagnostics } = await build(parts.join(': '), {}, { ...file, format: 'yaml' });
      for (const { line } of diagnostics) expect(line).toBeGreaterThan(0);
    },
  );
  await fc.assert(property, { seed: 8, numRuns: 60 });
});

test('a path gives one match as itself and several as their list', () => {
  const row = { one: [{ id: 'a' }], two: [{ id: 'a' }, { id: 'b' }], 'a-b': 1 };
  const paths = [
    '$.two[*].id',
    '$.one[*].id',
    '$.one[*]',
    "$.two[?(@.id=='b')].id",
    '$.two[-1].id',
    'a-b',
    '$.x',
  ];
  expect(paths.map((path) => pathReader(path)(row))).toEqual([
    ['a', 'b'],
    'a',
    [{ id: 'a' }],
    'b',
    'b',
    1,
    undefined,
  ]);
});

test('rows come from lists, JSON lines and merged sources', () => {
  const sources = [
    { id: 'a', name: 'a' },
    { id: 'b', name: 'b' },
  ];
  expect(combineSources({ sources, merge: true }, [[1, 2], '{"n":3}\n{"n":4}']).rows).toEqual([
    1,
    2,
    { n: 3 },
    { n: 4 },
  ]);
  expect(combineSources({ sources }, [[1], undefined])).toEqual({
    rows: [1],
    document: { a: [1], b: null },
    sources: { a: [1], b: null },
  });
  expect(combineSources({ sources, items: '$.b' }, [[1], [2]]).rows).toEqual([2]);
});

test('no row or capture hides a global or env', () => {
  const other = { site: 'other', env: 'other', globals: 'other' };
  const scope = scopeOf({
    fixed: { globals: { site: 'west' }, env: {} },
    captures: other,
    row: other,
    prefersRow: true,
  });
  expect(['site', 'env', 'globals'].map(scope)).toEqual(['west', {}, { site: 'west' }]);
});

test('a key has one spelling', () => {
  const written = ['CTRL+d', 'shift+a', 'f1', 'esc', '+', 'ctrl++', 'shift+ctrl+c', 'word'];
  expect(written.map(normalizeKey)).toEqual([
    'Ctrl+D',
    'A',
    'F1',
    'Escape',
    '+',
    'Ctrl++',
    'Ctrl+Shift+C',
    undefined,
  ]);
});

test("checks the calls of a template's macros", async () => {
  const title = (call: string) =>
    page({
      title: `"{% macro m(a) %}{% filter upper %}{{ a }}{% endfilter %}{% endmacro %}${call}"`,
    });
  await clean(title('{{ self::m(a=1) }}'), {}, file);
  const { codes } = await build(title('{{ self::n() }}{{ self::m(b=1) }}'), {}, file);
  expect(codes).toEqual(['unknown-function', 'unknown-property']);
});
