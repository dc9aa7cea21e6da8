import { html, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { CellStyle } from '../internal/cell.js';
import { DataList } from '../internal/data-list.js';
import type { Query } from '../internal/query.js';
import { Rules, type RuleSource } from '../internal/rules/rules.js';
import type { Steps } from '../internal/sliced-task.js';
import { childrenOf } from '../internal/children.js';
import { toList, toRows } from '../internal/values.js';
import { resolveColumns, sampleOf, type TableColumn } from './columns.js';
import { keyReader } from './cursor.js';
import type { ExportFormat } from './export.js';
import { renderGrid } from './grid-template.js';
import { Grid } from './grid.js';
import { styles } from './table.styles.js';
import { loadTools, tools } from './tool-loader.js';
import { View } from './view.js';

export interface TableSort {
  key: string;
  order?: 'asc' | 'desc';
}

export type TableSelection = 'none' | 'single' | 'multiple';
export type TableFilterScope = 'columns' | 'row';

/**
 * @summary A data grid for up to millions of rows, with sorting, filtering, groups and selection.
 * @tag nemo-table
 * @slot - `nemo-column` elements, in place of `columns`.
 * @slot actions - Controls at the end of the title row.
 * @csspart column-header - Each header cell.
 * @csspart cell - Each cell.
 * @csspart group - The heading row of each group.
 * @cssproperty --nemo-table-row-height - The height of every row. Defaults to 36px.
 * @fires nemo-select - The reader changed the selection. `detail.value` is the row, or under `multiple` the rows.
 * @fires nemo-activate - The reader pressed Enter on a row or double-clicked it. `detail.value` is the row.
 * @fires nemo-sort - The reader changed `sort`, which is `detail.value`.
 * @fires nemo-group - The reader changed `groupBy`, which is `detail.value`.
 * @fires nemo-filter - The reader changed `filter`, which is `detail.value`.
 * @fires nemo-url - A link is about to be drawn. Cancel it to leave plain text, or change `detail.url`.
 * @fires nemo-problem - `rules` has a fault. `detail` is the diagnostic. Cancel it to keep it out of the console.
 * @fires nemo-retry - The reader asked for the data to be fetched again.
 */
export class NemoTable extends DataList {
  static override styles = styles;

  /** The rows: a list, or an object with the list under `items`. Set a new one to update. */
  @property({ type: Array }) data?: unknown;
  /** The columns, each `{ key, label, width, format, … }` or a key. Unset, they follow the data. */
  @property({ type: Array }) columns?: (TableColumn | string)[];
  /** The order, as `{ key, order }` with `asc` or `desc`. The key need not be a column's. */
  @property({ type: Object }) sort?: TableSort;
  /** The key whose values divide the rows into groups that collapse. */
  @property({ attribute: 'group-by' }) groupBy?: string;
  /** The key that identifies a row. Unset, a unique `id`, `key`, `uid` or `name`, or its position. */
  @property({ attribute: 'row-key' }) rowKey?: string | ((row: never) => unknown);
  /** How many rows the reader can select. */
  @property() selection: TableSelection = 'single';
  /** The keys of the selected rows. */
  @property({ type: Array }) selected: unknown[] = [];
  /** Whether the filter looks at the shown columns or at every value in the row. */
  @property({ attribute: 'filter-scope' }) filterScope: TableFilterScope = 'columns';
  /** Shades every second row. */
  @property({ type: Boolean }) stripe: boolean = false;
  /** Styles a row. It is called only for rows on screen. */
  @property({ attribute: false }) rowStyle?: (row: unknown) => CellStyle | undefined;
  /** A rule theme that colours rows by their fields: its JSON, its list of rules, or the URL of its file. */
  @property() rules?: RuleSource;

  readonly #rules = new Rules(this);
  readonly #grid = new Grid(this, this.window);
  #shownFilter = '';

  constructor() {
    super();
    this.window.rowHeight = 36;
    this.addEventListener('focusin', () => tools ?? this.waitFor(loadTools()));
    this.addEventListener('nemo-column-change', () => this.#onColumnsChange());
  }

  /** The rows that pass the filter, in the order shown. */
  get shownRows(): unknown[] {
    const { view } = this.#grid;
    return view.positions().map((position) => view.rows[position]);
  }

  /** The selected rows, in the order of the data. */
  get selectedRows(): unknown[] {
    return this.#grid.selectedRows;
  }

  /** The row that has the keyboard's cursor, if any. */
  get currentRow(): unknown {
    return this.#grid.rowAt(this.#grid.line);
  }

  /** The place of the cursor among the shown rows and group headings, or -1 in the header. */
  get currentIndex(): number {
    return this.#grid.line;
  }

  /** Moves the cursor as an arrow key would, and scrolls there. `Infinity` is the last row. */
  async goToRow(index: number): Promise<void> {
    await this.updateComplete;
    const grid = this.#grid;
    grid.moveTo(
      Math.max(0, index),
      grid.column,
      this.selection === 'multiple' ? 'keep' : 'replace',
    );
    grid.reveal();
    await this.updateComplete;
  }

  /** The shown rows and columns as text. In CSV no cell can become a spreadsheet formula. */
  async export(format: ExportFormat = 'csv'): Promise<string> {
    const [{ exportRows }] = await Promise.all([loadTools(), this.updateComplete]);
    const columns = this.#grid.layout.placed.map(({ column }) => column);
    return exportRows(this.shownRows, columns, format);
  }

  /** Saves what `export` gives as a file, named by `name` or else by the title. */
  async download(format: ExportFormat = 'csv', name?: string): Promise<void> {
    await (await import('./column-menu.js')).download(this.#grid, format, name);
  }

  protected override get isCardByDefault(): boolean {
    return true;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.#rules.pending;
    return super.getUpdateComplete();
  }

  protected parse(filter: string): Query {
    const { columns } = this.#grid.layout;
    const findColumn = (name: string): number => {
      const byLabel = columns.findIndex(({ label }) => label.toLowerCase() === name);
      return byLabel < 0 ? columns.findIndex(({ key }) => key.toLowerCase() === name) : byLabel;
    };
    return (
      tools?.parseQuery(filter, { caseSensitive: this.caseSensitive, findColumn }) ?? {
        matchers: [],
        loading: this.#isArranged ? loadTools() : undefined,
      }
    );
  }

  /** A gesture that comes before the tools is played to them when they arrive. */
  #onGesture(event: Event): void {
    const target = event.target as HTMLElement;
    const handle = (): void => tools!.handleGesture(this.#grid, event, target);
    if (tools) handle();
    else this.waitFor(loadTools().then(handle));
  }

  #onColumnsChange(): void {
    this.requestUpdate('columns', NaN);
  }

  #declaredColumns(): readonly (TableColumn | string)[] {
    if (toList(this.columns).length > 0) return this.columns!;
    return childrenOf(this, 'nemo-column').flatMap((child) => child.definition ?? []);
  }

  get #isArranged(): boolean {
    return Boolean(this.filter || this.sort?.key || this.groupBy);
  }

  *#buildView(): Steps<void> {
    const grid = this.#grid;
    const rows = toRows(this.data);
    const keyOf = keyReader(this.rowKey, sampleOf(rows));
    const canArrange = this.#isArranged && tools;
    grid.show(
      canArrange ? yield* tools!.arrangeRows(grid, rows, this.query) : new View(rows),
      keyOf,
    );
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    const grid = this.#grid;
    const has = (...names: (keyof NemoTable)[]): boolean => names.some((name) => changed.has(name));
    if (has('selected')) grid.readSelection();
    if (has('groupBy')) grid.collapsed.clear();
    grid.layout.hasTicks = this.selection === 'multiple';
    if (has('data', 'columns', 'selection') || !this.hasUpdated) {
      const earlier = has('columns') ? [] : grid.layout.columns;
      const sample = sampleOf(toRows(this.data));
      grid.layout.place(resolveColumns(this.#declaredColumns(), sample, earlier));
      grid.column = Math.max(0, Math.min(grid.column, grid.layout.placed.length - 1));
    }

    const isFiltered = this.refreshQuery(
      changed,
      has('data', 'columns', 'filterScope') || (!tools && has('sort', 'groupBy')),
    );
    // The rows stay as they are until they can be shown as asked.
    if (this.query.loading) return;
    if (isFiltered && this.#shownFilter !== this.filter) this.window.position = 0;
    this.#shownFilter = this.filter;
    const isAsked = isFiltered || grid.needsView || has('sort', 'groupBy', 'rowKey', 'filterScope');
    const isFirst = has('data') && grid.view.rows.length === 0 && !this.task.pending;
    grid.needsView = false;
    if (isAsked || isFirst) this.task.restart(this.#buildView());
    else if (has('data', 'columns')) this.task.refresh(this.#buildView());
  }

  protected override render(): TemplateResult {
    const { view, layout } = this.#grid;
    if (layout.placed.some(({ column }) => column.format === 'relative')) this.clock.tick();
    return html`${this.renderList({
        viewport: renderGrid(this.#grid, this.#onGesture, this.#rules.coloring),
        hasData: view.rows.length > 0 && layout.columns.length > 0,
        counts: [view.count, view.rows.length],
        rowCount: view.rows.length + (view.groups?.length ?? 0),
      })}<slot hidden @slotchange=${this.#onColumnsChange}></slot>`;
  }
}
