import type { Query } from '../internal/query.js';

export interface Group {
  name: string;
  /** Positions in the data. */
  members: number[];
  isCollapsed: boolean;
}

/** Which rows are shown, in what order. It never copies a row. */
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
