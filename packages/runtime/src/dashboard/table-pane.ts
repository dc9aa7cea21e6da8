import '@nemo-web/components/table';
import type { Json } from '@nemo-web/config';
import type { TableView } from '@nemo-web/config/internal/dashboard';
import { rowKeyOf, tableProperties, type RowScope } from './cells.js';
import { Pane, type Motion, type PaneContent, type PaneState } from './pane.js';

export class TablePane extends Pane {
  readonly table = document.createElement('nemo-table');
  readonly #sortKeys: string[];
  #rows?: Json[];
  #isPlaced = false;

  constructor(view: TableView, state: PaneState, scopeOf: RowScope, label: string) {
    super(state);
    const properties = tableProperties(view, scopeOf);
    this.#sortKeys = properties.columns.filter(({ hidden }) => !hidden).map(({ key }) => key);
    Object.assign(this.table, properties, { flex: 1, accessibleLabel: label }, state.settings);
    for (const [event, name] of [
      ['nemo-sort', 'sort'],
      ['nemo-group', 'groupBy'],
    ] as const)
      this.table.addEventListener(event, () => this.#remember({ [name]: this.table[name] }));
    this.box.append(this.table);
  }

  get row(): Json | undefined {
    return this.table.selection === 'none'
      ? undefined
      : (this.table.currentRow as Json | undefined);
  }

  get tickedRows(): Json[] {
    return this.table.selection === 'multiple' ? (this.table.selectedRows as Json[]) : [];
  }

  override get summary(): string {
    const { table } = this;
    const total = this.#rows?.length ?? 0;
    if (total === 0) return '';
    const shown = this.state.filter ? table.shownRows.length : total;
    const ticked = this.tickedRows.length;
    const place =
      table.groupBy || shown === 0
        ? `${shown} rows`
        : `Row ${Math.max(0, table.currentIndex) + 1}/${shown}`;
    return [
      shown < total && `Filtered: ${shown}/${total}`,
      place,
      ticked > 0 && `${ticked} selected`,
    ]
      .filter(Boolean)
      .join(' · ');
  }

  override claims(key: string): boolean {
    return (
      key === 'Enter' && Boolean(this.#rows?.length) && Boolean(this.viewport?.matches(':focus'))
    );
  }

  show({ data, status, caseSensitive }: PaneContent): void {
    const { table, state } = this;
    const isNewFilter = this.#isPlaced && table.filter !== state.filter;
    if (data && data.rows !== this.#rows)
      Object.assign(table, { data: data.rows, rowKey: rowKeyOf(data.rows) });
    this.#rows = data?.rows;
    Object.assign(table, { status, caseSensitive, filter: state.filter });
    if (isNewFilter) void table.goToRow(0);
    if (this.#isPlaced || !this.#rows?.length) return;
    this.#isPlaced = true;
    const { cursor = table.groupBy ? 1 : 0, scroll } = state;
    void table.goToRow(cursor).then(() => scroll === undefined || (table.scrollOffset = scroll));
  }

  save(): void {
    if (!this.#isPlaced) return;
    Object.assign(this.state, { cursor: this.table.currentIndex, scroll: this.table.scrollOffset });
    if (this.table.selection === 'multiple') this.#remember({ selected: this.table.selected });
  }

  override move(motion: Motion): void {
    if (motion === 'top' || motion === 'bottom')
      void this.table.goToRow(motion === 'top' ? 0 : Infinity);
    // Only the arrow key goes on into the header.
    else if (motion !== 'up' || this.table.currentIndex > 0) super.move(motion);
  }

  sortByNext(): void {
    const keys = this.#sortKeys;
    this.#sort(keys[(keys.indexOf(this.table.sort?.key ?? '') + 1) % keys.length], 'asc');
  }

  reverseSort(): void {
    const { key = this.#sortKeys[0], order } = this.table.sort ?? {};
    this.#sort(key, order === 'desc' ? 'asc' : 'desc');
  }

  #sort(key: string | undefined, order: 'asc' | 'desc'): void {
    if (key !== undefined) this.#remember({ sort: (this.table.sort = { key, order }) });
  }

  #remember(settings: object): void {
    this.state.settings = { ...this.state.settings, ...settings };
  }
}
