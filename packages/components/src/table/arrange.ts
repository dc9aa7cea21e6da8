/** Filters, sorts, then groups. A table that only shows its rows never loads this. */
import { filterPositions, type Query } from '../internal/query.js';
import type { Steps } from '../internal/sliced-task.js';
import { sortPositions } from '../internal/sort.js';
import { readerOf, toText, type Reader } from '../internal/values.js';
import type { Grid } from './grid.js';
import { rowFilter } from './row-filter.js';
import { View, type Group } from './view.js';

const ROWS_PER_STEP = 4096;

function* groupRows(
  view: View,
  read: Reader,
  descending: boolean,
  collapsed: ReadonlySet<string>,
): Steps<void> {
  const byName = new Map<string, Group>();
  for (let at = 0; at < view.count; at++) {
    const position = view.positionAt(at);
    const name = toText(read(view.rows[position]));
    if (!byName.has(name)) {
      byName.set(name, { name, members: [], isCollapsed: collapsed.has(name) });
    }
    byName.get(name)!.members.push(position);
    if (at % ROWS_PER_STEP === 0) yield;
  }

  const found = [...byName.values()];
  const order = yield* sortPositions(found.length, (at) => found[at]!.name, descending);
  const lines = new Int32Array(view.count + found.length);
  let length = 0;
  view.groups = Array.from(order, (at, index) => {
    const group = found[at]!;
    lines[length++] = ~index;
    if (group.isCollapsed) return group;
    lines.set(group.members, length);
    length += group.members.length;
    return group;
  });
  view.lines = lines.subarray(0, length);
}

/** Builds the view that the table's properties ask for. */
export function* arrangeRows(grid: Grid, rows: readonly unknown[], query: Query): Steps<View> {
  const { sort, groupBy, filterScope } = grid.table;
  const { columns, placed } = grid.layout;
  const descending = sort?.order === 'desc';
  const readerFor = (key: string): Reader =>
    columns.find((column) => column.key === key)?.read ?? readerOf(toText(key));

  const view = new View(rows, query);
  if (grid.view.rows === rows && grid.view.query === query) {
    view.matched = grid.view.matched;
  } else if (query.matchers.length > 0) {
    const searched = filterScope === 'row' ? undefined : placed.map(({ column }) => column);
    const passes = rowFilter(query, columns[query.column ?? -1], searched);
    view.matched = yield* filterPositions(rows.length, query, (at) => passes(rows[at]));
  }

  const { matched } = view;
  view.order = matched;
  if (sort?.key) {
    const read = readerFor(sort.key);
    const valueAt = (at: number): unknown => read(rows[matched ? matched[at]! : at]);
    const sorted = yield* sortPositions(view.count, valueAt, descending);
    view.order = matched ? sorted.map((at) => matched[at]!) : sorted;
  }
  if (groupBy) {
    yield* groupRows(view, readerFor(groupBy), descending && sort.key === groupBy, grid.collapsed);
  }
  return view;
}
