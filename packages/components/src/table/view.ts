/** Which rows are shown, in what order: filtered, sorted, then grouped. It never copies a row. */
import { filterPositions, type Query } from '../internal/query.js';
import type { Steps } from '../internal/sliced-task.js';
import { sortPositions } from '../internal/sort.js';
import { toText, type Reader } from '../internal/values.js';

export interface Group {
  name: string;
  /** Positions in the data. */
  members: number[];
  isCollapsed: boolean;
}

export interface ViewRequest {
  rows: readonly unknown[];
  query: Query;
  passes?: (row: unknown) => boolean;
  sortBy?: Reader;
  descending: boolean;
  groupBy?: Reader;
  /** Whether the groups themselves run backwards. */
  groupsDescending: boolean;
  collapsed: ReadonlySet<string>;
}

const ROWS_PER_STEP = 4096;

export class View {
  /** The positions that pass the filter. Undefined, as is `order`, for all as they came. */
  matched?: Uint32Array;
  order?: Uint32Array;
  groups?: Group[];
  /** When grouped, what each line shows: a position, or the complement of a group's index. */
  lines?: Int32Array;

  constructor(
    readonly rows: readonly unknown[],
    readonly query?: Query,
  ) {}

  /** How many rows pass the filter. */
  get count(): number {
    return (this.order ?? this.rows).length;
  }

  get lineCount(): number {
    return this.lines?.length ?? this.count;
  }

  /** The position in the data of the row on a line. Negative for a group's heading. */
  positionAt(line: number): number {
    return (this.lines ?? this.order)?.[line] ?? line;
  }

  groupAt(line: number): Group | undefined {
    return this.groups?.[~this.positionAt(line)];
  }

  /** The positions of all rows that pass, in the order shown, those in closed groups included. */
  positions(): number[] {
    return this.groups?.flatMap(({ members }) => members) ?? [...(this.order ?? this.rows.keys())];
  }
}

function* groupRows(view: View, request: ViewRequest): Steps<void> {
  const byName = new Map<string, Group>();
  for (let at = 0; at < view.count; at++) {
    const position = view.positionAt(at);
    const name = toText(request.groupBy!(view.rows[position]));
    if (!byName.has(name)) {
      byName.set(name, { name, members: [], isCollapsed: request.collapsed.has(name) });
    }
    byName.get(name)!.members.push(position);
    if (at % ROWS_PER_STEP === 0) yield;
  }

  const found = [...byName.values()];
  const order = yield* sortPositions(
    found.length,
    (at) => found[at]!.name,
    request.groupsDescending,
  );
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

/** Builds a view. It reuses the filtering of the `previous` one if the rows and query are the same. */
export function* buildView(request: ViewRequest, previous?: View): Steps<View> {
  const { rows, query, passes, sortBy } = request;
  const view = new View(rows, query);
  if (previous?.rows === rows && previous.query === query) {
    view.matched = previous.matched;
  } else if (passes) {
    view.matched = yield* filterPositions(rows.length, query, (at) => passes(rows[at]));
  }

  const { matched } = view;
  view.order = matched;
  if (sortBy) {
    const valueAt = (at: number): unknown => sortBy(rows[matched ? matched[at]! : at]);
    const sorted = yield* sortPositions(view.count, valueAt, request.descending);
    view.order = matched ? sorted.map((at) => matched[at]!) : sorted;
  }
  if (request.groupBy) yield* groupRows(view, request);
  return view;
}
