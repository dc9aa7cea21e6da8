import { copyText } from '@nemo-web/components/internal/clipboard';
import { readPath } from '@nemo-web/config/internal';
import { applies, type ActionSpec, type Builtin } from '@nemo-web/config/internal/dashboard';
import { loadElement } from '../loader.js';
import { followRoute, runAction, targetsOf } from './actions.js';
import type { NemoDashboard } from './dashboard.js';
import type { Choice } from './dialogs.js';
import { tagsFor } from './document-pane.js';
import { DEFAULTS } from './keys.js';
import type { Screen } from './screen.js';

type Run = (dashboard: NemoDashboard, screen: Screen) => unknown;

const NAME_PATHS = [['name'], ['metadata', 'name'], ['id'], ['title']];

function keysOf(
  { definition }: NemoDashboard,
  target: string,
  own: (string | undefined)[],
): string[] {
  const bound = Object.keys(definition.keys).filter((key) => definition.keys[key] === target);
  return [...own.filter((key) => key !== undefined), ...bound];
}

function builtinChoice(dashboard: NemoDashboard, name: Builtin): Choice {
  const [label, ...keys] = DEFAULTS[name];
  const isFree = (key: string): boolean =>
    !Object.hasOwn(dashboard.definition.keys, key) &&
    !dashboard.screen?.page.actions.some((action) => action.key === key);
  return {
    label,
    keys: keysOf(dashboard, name, keys.filter(isFree)),
    run: () => dashboard.run(name),
  };
}

function actionChoice(dashboard: NemoDashboard, screen: Screen, action: ActionSpec): Choice {
  const { name: label, description, key } = action;
  return {
    label,
    description,
    keys: keysOf(dashboard, label, [key]),
    run: () => runAction(dashboard, screen, action),
  };
}

const showMenu: Run = async (dashboard, screen) => {
  await screen.settled();
  const { row, targets, page, table } = screen;
  const name = NAME_PATHS.map((keys) => readPath(row, keys)).find(
    (value) => typeof value === 'string',
  );
  const subject = targets.length > 1 ? `${targets.length} rows` : name;
  const always: Builtin[] = dashboard.app.sandbox
    ? ['yaml_view']
    : ['yaml_view', 'copy', ...(table ? (['export', 'export_json'] as const) : [])];
  await dashboard.dialogs.choose(subject ? `Actions for ${subject}` : 'Actions', [
    ...page.actions
      .filter((action) => targetsOf(action, screen).length > 0)
      .map((action) => actionChoice(dashboard, screen, action)),
    ...always
      .filter((builtin) => !page.actions.some((action) => action.builtin === builtin))
      .map((builtin) => builtinChoice(dashboard, builtin)),
  ]);
};

const showHelp: Run = (dashboard, screen) => {
  const { name, description } = dashboard.definition;
  const choices = [
    ...screen.page.actions.map((action) => actionChoice(dashboard, screen, action)),
    ...(Object.keys(DEFAULTS) as Builtin[]).map((builtin) => builtinChoice(dashboard, builtin)),
  ];
  const text = [description, screen.page.description].filter(Boolean).join('\n');
  return dashboard.dialogs.choose(`${name} help`, choices, { text, isHelp: true });
};

const copy: Run = async (dashboard, screen) => {
  const { targets } = screen;
  const value = targets.length > 1 ? targets : (targets[0] ?? screen.feed.data?.document ?? null);
  const isCopied =
    !dashboard.app.sandbox &&
    (await copyText(typeof value === 'string' ? value : JSON.stringify(value, null, 2)));
  dashboard.toast(
    isCopied
      ? { message: 'Copied', variant: 'success' }
      : { message: 'Could not copy', variant: 'error' },
  );
};

const exportAs =
  (format: 'csv' | 'json'): Run =>
  (dashboard, { table, visit }) =>
    table && !dashboard.app.sandbox
      ? table.table.download(format, visit.page)
      : dashboard.toast({ message: 'There is no table to export.' });

export const BUILTIN_RUNS: Record<Builtin, Run> = {
  down: (_, { pane }) => pane.move('down'),
  up: (_, { pane }) => pane.move('up'),
  top: (_, { pane }) => pane.move('top'),
  bottom: (_, { pane }) => pane.move('bottom'),
  page_down: (_, { pane }) => pane.move('page_down'),
  page_up: (_, { pane }) => pane.move('page_up'),
  open(dashboard, screen) {
    const route = screen.page.routes.find((each) => applies(each, screen.scopeOf(screen.row)));
    // While the rows are on their way, there is nothing to capture yet.
    if (route && screen.feed.data) followRoute(dashboard, screen, route);
  },
  back(dashboard, screen) {
    if (screen.pane.state.filter) dashboard.setFilter('');
    else if (screen.visit.raw) void dashboard.run('yaml_view');
    else dashboard.travel(-1);
  },
  forward: (dashboard) => dashboard.travel(1),
  next_pane: (_, { panes, pane }) => panes[(panes.indexOf(pane) + 1) % panes.length]!.focus(),
  search: (dashboard, { pane }) => dashboard.line.open('search', pane.state.filter),
  command: (dashboard) => dashboard.line.open('command', ''),
  actions: showMenu,
  refresh: (_, { feed }) => feed.refresh(),
  auto_refresh(dashboard, { feed }) {
    feed.refreshes = dashboard.refreshes = !dashboard.refreshes;
    dashboard.toast({ message: `Auto-refresh is ${dashboard.refreshes ? 'on' : 'off'}.` });
  },
  async yaml_view(dashboard, screen) {
    await screen.settled();
    dashboard.keepingFocus(() => screen.toggleRaw());
    // A dashboard starts with only the elements that its own views need.
    await Promise.all(tagsFor({ type: 'yaml' }).map(loadElement));
  },
  select_all: (_, { table }) => table?.press({ key: 'a', ctrlKey: true }),
  sort: (_, { table }) => table?.sortByNext(),
  reverse_sort: (_, { table }) => table?.reverseSort(),
  copy,
  export: exportAs('csv'),
  export_json: exportAs('json'),
  help: showHelp,
  async quit(dashboard) {
    if (await dashboard.dialogs.confirm('Quit', `Stop ${dashboard.definition.name}?`))
      dashboard.stop();
  },
};
