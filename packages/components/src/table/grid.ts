import { emit } from '../internal/events.js';
import type { RowWindow } from '../internal/row-window.js';
import { UrlGate } from '../internal/url-gate.js';
import { toList } from '../internal/values.js';
import type { Column } from './columns.js';
import { cellId, findLine, HEADER, keysBetween, type KeyReader } from './cursor.js';
import { ColumnLayout, type ColumnChange } from './layout.js';
import type { NemoTable } from './table.js';
import { View } from './view.js';

/** How a move of the current cell changes the selection. */
export type Selecting = 'keep' | 'replace' | 'toggle' | 'extend';

/** What the reader sees and has done to it: the view, the columns, the current cell, the selection. */
export class Grid {
  view = new View([]);
  readonly layout = new ColumnLayout();
  readonly urls: UrlGate;
  readonly collapsed = new Set<string>();
  /** The current cell. */
  line = HEADER;
  column = 0;
  selected = new Set<unknown>();
  /** Set when the reader changed which rows or columns the view is built from. */
  needsView = false;

  #keyOf: KeyReader = (_row, position) => position;
  /** The key of the row from which Shift extends the selection. */
  #anchor?: unknown;

  constructor(
    readonly table: NemoTable,
    readonly window: RowWindow,
  ) {
    this.urls = new UrlGate(table);
  }

  /** The node of a cell in the header or on the current line. */
  cellAt(line: number, column: number): HTMLElement | null {
    return this.table.shadowRoot!.getElementById(cellId(line, column));
  }

  rowAt(line: number): unknown {
    return this.view.rows[this.view.positionAt(line)];
  }

  /** Undefined for the header and for a group's heading. */
  keyAt(line: number): unknown {
    const position = this.view.positionAt(line);
    if (position < 0 || line >= this.view.lineCount) return undefined;
    return this.#keyOf(this.view.rows[position], position);
  }

  get selectedRows(): unknown[] {
    if (this.selected.size === 0) return [];
    return this.view.rows.filter((row, at) => this.selected.has(this.#keyOf(row, at)));
  }

  /** Shows another view, with the current cell on the same row or group if that is still there. */
  show(view: View, keyOf: KeyReader): void {
    const key = this.keyAt(this.line);
    const name = this.line === HEADER ? undefined : this.view.groupAt(this.line)?.name;
    const group = view.groups?.findIndex((candidate) => candidate.name === name) ?? -1;
    let line = group < 0 ? -1 : view.lines!.indexOf(~group);
    if (key !== undefined) line = findLine(view, keyOf, key, this.line);
    this.line = line < 0 ? Math.min(this.line, view.lineCount - 1) : line;
    this.view = view;
    this.#keyOf = keyOf;
    this.window.count = view.lineCount;
  }

  /** Moves the current cell as near to this place as the grid allows. */
  moveTo(line: number, column: number, selecting: Selecting): void {
    const from = this.line;
    this.line = Math.max(HEADER, Math.min(line, this.view.lineCount - 1));
    this.column = Math.max(0, Math.min(column, this.layout.placed.length - 1));
    this.#select(selecting, from);
    this.table.requestUpdate();
  }

  /** Scrolls the current cell into view. */
  reveal(): void {
    const { window, layout } = this;
    if (this.line !== HEADER) window.reveal(this.line);
    const left = layout.leftToShow(this.column, window.left, window.width);
    if (left === window.left) return;
    window.viewport!.scrollLeft = this.table.matches(':dir(rtl)') ? -left : left;
  }

  #select(selecting: Selecting, from: number): void {
    const key = this.keyAt(this.line);
    const { selection } = this.table;
    if (key === undefined || selecting === 'keep' || selection === 'none') return;
    if (selecting === 'extend' && selection === 'multiple') {
      this.#anchor ??= this.keyAt(from) ?? key;
      const anchorLine = findLine(this.view, this.#keyOf, this.#anchor, from);
      const first = anchorLine < 0 ? this.line : anchorLine;
      return this.#setSelection(keysBetween(this.view, this.#keyOf, first, this.line));
    }
    this.#anchor = key;
    const others = selecting === 'toggle' && selection === 'multiple' ? [...this.selected] : [];
    const isLeaving = selecting === 'toggle' && this.selected.has(key);
    this.#setSelection(isLeaving ? others.filter((other) => other !== key) : [...others, key]);
  }

  /** Selects every row that the filter keeps, or none if they all are selected already. */
  toggleAll(): void {
    const keys = this.view.positions().map((at) => this.#keyOf(this.view.rows[at], at));
    this.#setSelection(keys.every((key) => this.selected.has(key)) ? [] : keys);
  }

  #setSelection(keys: unknown[]): void {
    const { table } = this;
    const isSame =
      keys.length === this.selected.size && keys.every((key) => this.selected.has(key));
    if (isSame) return;
    table.selected = keys;
    this.readSelection();
    const rows = this.selectedRows;
    const value = table.selection === 'multiple' ? rows : (rows[0] ?? null);
    emit(table, 'nemo-select', { value, rows, keys });
  }

  readSelection(): void {
    this.selected = new Set(toList(this.table.selected));
  }

  /** What Enter and a double click do to a row. */
  activate(): void {
    const key = this.keyAt(this.line);
    if (key !== undefined) emit(this.table, 'nemo-activate', { value: this.rowAt(this.line), key });
  }

  /** Sorts upward, then downward, then not at all. */
  cycleSort({ key, sortable }: Column): void {
    if (sortable === false) return;
    const { sort } = this.table;
    if (sort?.key !== key) this.sortBy(key, 'asc');
    else this.sortBy(key, sort.order === 'desc' ? undefined : 'desc');
  }

  sortBy(key: string, order?: 'asc' | 'desc'): void {
    this.table.sort = order && { key, order };
    emit(this.table, 'nemo-sort', { value: this.table.sort ?? null });
  }

  groupBy(key: string | undefined): void {
    this.table.groupBy = key;
    emit(this.table, 'nemo-group', { value: key ?? '' });
  }

  toggleGroup(name: string): void {
    if (!this.collapsed.delete(name)) this.collapsed.add(name);
    this.needsView = true;
    this.table.requestUpdate();
  }

  changeColumn(key: string, change: ColumnChange): void {
    this.layout.change(key, change);
    this.moveTo(this.line, this.column, 'keep');
    if ('hidden' in change) this.table.requestUpdate('columns', NaN);
  }
}
