import { readValue } from '../check/read-value.js';
import { BUILTINS, type DashboardSpec } from '../dashboard/spec.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { suggest } from '../diagnostics/suggest.js';
import { createElement, type Element } from '../document/element.js';
import type { Files } from '../document/files.js';
import type { Inputs } from '../expand/evaluator.js';
import type { Json, JsonObject } from '../spec.js';
import type { SourceFile } from '../text/source-file.js';
import { isObject, own, setOwn } from '../values.js';
import { readAdapter, type Adapter } from './adapters.js';
import { Connections } from './connections.js';
import { Entry } from './entry.js';
import { PageReader, readKey } from './pages.js';
import { Templates, type Names } from './templates.js';

const DEFAULT_HISTORY = 50;

/** Later files win, and `vars` over all. Text that overrides a number, a boolean or a map is read as one. */
function readGlobals(roots: Entry[], vars: Inputs['vars'] = {}): JsonObject {
  const members = roots.flatMap((root) => root.get('globals').members());
  const globals: JsonObject = Object.fromEntries(
    members.map(({ key, value }) => [key, value ?? null]),
  );
  for (const [name, value] of Object.entries(vars as JsonObject)) {
    const isText = typeof (own(globals, name) ?? '') === 'string';
    setOwn(globals, name, isText ? value : (readValue('json', value) ?? value));
  }
  return globals;
}

function readKeys(entry: Entry, pages: DashboardSpec['pages']): DashboardSpec['keys'] {
  const actions = Object.values(pages).flatMap((page) => page.actions.map(({ name }) => name));
  const known = [...BUILTINS, ...actions, ...Object.keys(pages)];
  const plain = (name: string): string => name.toLowerCase().replace(/[\s-]+/g, '_');
  const bindings = entry
    .allow('global custom')
    .members()
    .flatMap((group) => group.members());
  return Object.fromEntries(
    bindings.flatMap((binding) => {
      const key = readKey(binding, binding.key, binding.keyAt);
      const written = binding.text() ?? '';
      const target =
        known.find((name) => name === written) ??
        known.find((name) => plain(name) === plain(written));
      if (!target)
        binding.warn(
          'unknown-action',
          `No builtin, action or page is named \`${written}\`.`,
          suggest(written, known),
        );
      return key && target ? [[key, target]] : [];
    }),
  );
}

function readDashboard(
  root: Entry,
  adapters: Adapter[],
  { vars, env = {} }: Inputs,
): [DashboardSpec, Element[]] {
  const manifests = adapters.map(({ manifest }) => manifest);
  const roots = [...manifests, root];
  const entries = new Map(
    roots.flatMap((each) => each.get('pages').members()).map((page) => [page.key, page]),
  );
  const ids = [...entries.keys()];
  if (ids.length === 0)
    root.get('pages').error('missing-attribute', 'The file needs at least one page under `pages`.');

  const names: Names = {
    globals: readGlobals(roots, vars),
    env,
    captured: new Set(ids),
    laterChecks: [],
  };
  const templates = new Templates(names);
  const connections = new Connections(names);
  connections.addedTypes.push(...adapters.flatMap(({ sourceTypes }) => sourceTypes));
  const reader = new PageReader(ids, names, templates, connections);
  const added = manifests.flatMap((manifest) => manifest.get('actions').members());
  for (const list of added.filter(({ key }) => key !== '*' && !entries.has(key)))
    list.warn('unknown-page', `No page is named \`${list.key}\`.`, suggest(list.key, ids));

  const app = root.need('app').allow('name description theme refresh_interval history_size');
  const refresh = app.get('refresh_interval').duration();
  const pages: DashboardSpec['pages'] = {};
  for (const [id, entry] of entries) {
    const actions = added
      .filter(({ key }) => key === id || key === '*')
      .flatMap((list) => list.items());
    const page = reader.page(entry, actions);
    page.data.refresh ??= refresh;
    setOwn(pages, id, page);
  }
  for (const check of names.laterChecks) check();

  const dashboard = {
    name: (app.exists ? app.need('name').text() : undefined) ?? 'Dashboard',
    description: app.get('description').text(),
    start: reader.pageId(root.need('start', suggest('', ids))) ?? ids[0] ?? '',
    history_size: app.get('history_size').count() ?? DEFAULT_HISTORY,
    scope: templates.scope,
    keys: readKeys(root.get('keybindings'), pages),
    pages,
  };
  return [dashboard, connections.elements];
}

/** Reads a TermStack dashboard into an app: its sources and sinks, and one `dashboard` component. */
export async function readYaml(
  file: SourceFile,
  reporter: Reporter,
  files: Files,
): Promise<Element[] | undefined> {
  const root = Entry.parse(file, reporter);
  if (!root) return undefined;
  if (!isObject(root.value) || !['pages', 'start', 'adapters'].some((key) => root.has(key)))
    return root.error(
      'unsupported-format',
      'This YAML is not a dashboard.',
      'a dashboard has `version`, `app`, `start` and `pages`',
    );
  root.allow('version app globals keybindings start pages adapters');
  root.need('version', 'add `version: v1`').choice(['v1']);

  const adapters: Adapter[] = [];
  for (const entry of root.get('adapters').items())
    adapters.push(...(await readAdapter(entry, files, reporter)));
  const [dashboard, connections] = readDashboard(root, adapters, files.access);

  const theme = root.get('app').get('theme');
  const name = theme.text();
  const settings = [
    ...(name && !['default', 'custom'].includes(name)
      ? [createElement('theme', theme.at, { name })]
      : []),
    ...adapters.flatMap(({ plugins }) => plugins),
  ];
  // Going through text drops the members that are undefined.
  const definition = JSON.parse(JSON.stringify(dashboard)) as Json;
  const component = createElement('dashboard', root.get('pages').keyAt, {
    id: 'dashboard',
    definition,
  });
  return [
    createElement('app', root.get('app').keyAt, { title: dashboard.name }, settings),
    ...connections,
    createElement('layout', root.keyAt, {}, [component]),
  ];
}
