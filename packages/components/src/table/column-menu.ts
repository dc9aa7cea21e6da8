/** The menu of a column's header. Few readers open it, so it is imported on demand. */
import '../dropdown-button/define.js';
import { restyle } from '../internal/box.js';
import { defineWords } from '../internal/words.js';
import { saveFile } from '../internal/save-file.js';
import type { ExportFormat } from './export.js';
import type { Grid } from './grid.js';

const word = defineWords('table', {
  menu: 'Column {name}',
  ascending: 'Sort ascending',
  descending: 'Sort descending',
  unsorted: 'Remove sorting',
  group: 'Group by this column',
  ungroup: 'Remove grouping',
  pinStart: 'Pin to the start',
  pinEnd: 'Pin to the end',
  unpin: 'Unpin',
  hide: 'Hide column',
  show: 'Show {name}',
  csv: 'Export as CSV',
  json: 'Export as JSON',
});

type Command = [label: string, icon: string, run: () => void];

export async function download(
  { table }: Grid,
  format: ExportFormat,
  name = table.title,
): Promise<void> {
  const text = await table.export(format);
  // Without a byte order mark Excel reads CSV in the system's legacy encoding.
  const file =
    format === 'csv'
      ? new Blob(['\ufeff', text], { type: 'text/csv' })
      : new Blob([text], { type: 'application/json' });
  saveFile(file, `${name || 'table'}.${format}`);
}

/** What can be done with the current column, in the menu's sections. */
function commandsOf(grid: Grid): Command[][] {
  const { table, layout } = grid;
  const { column, pin } = layout.placed[grid.column]!;
  const { key } = column;
  const when = (condition: unknown, ...commands: Command[]): Command[] =>
    condition ? commands : [];
  const change =
    (what: object, target = key) =>
    (): void =>
      grid.changeColumn(target, what);

  return [
    [
      ...when(
        column.sortable !== false,
        [word('ascending'), 'arrow-up', () => grid.sortBy(key, 'asc')],
        [word('descending'), 'arrow-down', () => grid.sortBy(key, 'desc')],
      ),
      ...when(table.sort?.key === key, [word('unsorted'), 'x', () => grid.sortBy(key)]),
      ...when(table.groupBy !== key, [word('group'), 'list-tree', () => grid.groupBy(key)]),
      ...when(table.groupBy, [word('ungroup'), 'list', () => grid.groupBy(undefined)]),
    ],
    [
      ...when(pin !== 'start', [word('pinStart'), 'panel-left', change({ pinned: 'start' })]),
      ...when(pin !== 'end', [word('pinEnd'), 'panel-right', change({ pinned: 'end' })]),
      ...when(pin, [word('unpin'), 'pin-off', change({ pinned: false })]),
      ...when(layout.placed.length > 1, [word('hide'), 'eye-off', change({ hidden: true })]),
      ...layout.columns
        .filter((other) => layout.isHidden(other))
        .map((other): Command => [
          word('show', { name: other.label }),
          'eye',
          change({ hidden: false }, other.key),
        ]),
    ],
    [
      [word('csv'), 'download', () => download(grid, 'csv')],
      [word('json'), 'download', () => download(grid, 'json')],
    ],
  ];
}

/** Lays a menu button with no face over the header cell, and presses it. */
export async function openColumnMenu(grid: Grid, header: HTMLElement): Promise<void> {
  const body = header.closest<HTMLElement>('.body')!;
  if (body.querySelector('nemo-dropdown-button')) return;
  const commands = commandsOf(grid).flatMap((section, at) =>
    at ? [undefined, ...section] : section,
  );
  const menu = Object.assign(document.createElement('nemo-dropdown-button'), {
    accessibleLabel: word('menu', { name: grid.layout.placed[grid.column]!.column.label }),
    items: commands.map((command, at) =>
      command ? { label: command[0], icon: command[1], value: String(at) } : { separator: true },
    ),
  });
  const left = header.getBoundingClientRect().left - body.getBoundingClientRect().left;
  restyle(menu, { position: 'absolute', top: '0', left: `${left}px` });

  menu.addEventListener('nemo-select', (event) => {
    commands[Number((event as CustomEvent).detail.value)]?.[2]();
  });
  menu.addEventListener('nemo-toggle', () => {
    if (menu.open) return;
    if (menu.matches(':focus-within')) grid.table.focus();
    // The pick is reported after the closing.
    setTimeout(() => menu.remove());
  });
  body.prepend(menu);
  await menu.updateComplete;
  menu.shadowRoot!.querySelector<HTMLElement>('[part="button"]')!.click();
}
