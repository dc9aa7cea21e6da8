import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Declarations } from '../internal/box.js';
import { emit } from '../internal/events.js';
import { markMatches } from '../internal/marks.js';
import { OutlineList, type RowState } from '../internal/outline-list.js';
import type { OutlineRow } from '../internal/outline.js';
import { ListKeys } from '../internal/overlay/list-keys.js';
import { Rules, type RuleSource } from '../internal/rules/rules.js';
import { toList, toRows, toText } from '../internal/values.js';
import { defineWords } from '../internal/words.js';
import { labelOf, readItems, type TreeItem } from './items.js';
import { styles } from './tree.styles.js';

export type TreeSelection = 'none' | 'single' | 'multiple';

const word = defineWords('tree', {
  name: 'Tree',
  loading: 'Loading…',
  failed: 'Could not load: {reason}',
});

/**
 * @summary A hierarchy of any size, with filtering, selection and children loaded on demand.
 * @tag nemo-tree
 * @slot actions - Controls at the end of the title row.
 * @cssproperty --nemo-tree-row-height - The height of every row. Defaults to 32px.
 * @fires nemo-select - The reader changed the selection. `detail.value` is the id, or under `multiple` the ids.
 * @fires nemo-activate - The reader pressed Enter on an item or double-clicked it. `detail.value` is its id.
 * @fires nemo-expand - The reader opened a branch. `detail.value` is its id.
 * @fires nemo-collapse - The reader closed a branch. `detail.value` is its id.
 * @fires nemo-filter - The reader changed `filter`, which is `detail.value`.
 * @fires nemo-problem - `rules` has a fault. `detail` is the diagnostic. Cancel it to keep it out of the console.
 * @fires nemo-retry - The reader asked for the data to be fetched again.
 */
export class NemoTree extends OutlineList<TreeItem> {
  static override styles = styles;

  /** The top items, each `{ id, label, icon, expanded, disabled, lazy, children }`. */
  @property({ type: Array }) items?: TreeItem[];
  /** How many items the reader can select. */
  @property() selection: TreeSelection = 'single';
  /** The ids of the selected items. */
  @property({ type: Array }) selected: string[] = [];
  /** Fetches the children of a `lazy` item when it is first opened. */
  @property({ attribute: false }) loadChildren?: (item: TreeItem) => Promise<TreeItem[]>;
  /** A rule theme that colours items by their fields: its JSON, its list of rules, or the URL of its file. */
  @property() rules?: RuleSource;

  readonly #rules = new Rules(this);
  #selected = new Set<string>();
  /** By id: the children that were fetched, the fetch under way, or why it failed. */
  #fetched = new Map<string, readonly TreeItem[] | Promise<void> | Error>();
  readonly #keys = new ListKeys();

  constructor() {
    super();
    this.window.rowHeight = 32;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.#rules.pending;
    return super.getUpdateComplete();
  }

  protected roots(): readonly TreeItem[] {
    return readItems(toRows(this.items), '');
  }

  protected isBranch(item: TreeItem): boolean {
    return Boolean(item.lazy) || toList(item.children).length > 0;
  }

  protected childrenOf(item: TreeItem): readonly TreeItem[] {
    const children = item.children ?? this.#fetched.get(item.id);
    return readItems(toList(children as TreeItem[]), item.id);
  }

  protected identityOf(item: TreeItem): unknown {
    return item.children ?? item.id;
  }

  protected startsExpanded(item: TreeItem): boolean {
    return String(item.expanded) === 'true';
  }

  protected textOf(item: TreeItem): string {
    return labelOf(item);
  }

  #lacksChildren(item: TreeItem): boolean {
    return Boolean(item.lazy) && !item.children && !Array.isArray(this.#fetched.get(item.id));
  }

  protected override opensWithAll(item: TreeItem): boolean {
    return !this.#lacksChildren(item);
  }

  protected override stateOf(item: TreeItem): RowState {
    return {
      selected: this.selection === 'none' ? undefined : this.#selected.has(item.id),
      disabled: Boolean(item.disabled),
      busy: this.#fetched.get(item.id) instanceof Promise,
    };
  }

  protected override stylesOf(item: TreeItem): Declarations | undefined {
    return this.#rules.coloring?.row(item);
  }

  protected override setExpanded(row: OutlineRow<TreeItem>, expanded: boolean): void {
    const item = row.node;
    if (item.disabled) return;
    // Opening it again is how the reader retries.
    if (this.#fetched.get(item.id) instanceof Error) this.#fetched.delete(item.id);
    super.setExpanded(row, expanded);
    emit(this, expanded ? 'nemo-expand' : 'nemo-collapse', { value: item.id, item });
  }

  async #fetch(item: TreeItem): Promise<void> {
    const fetched = this.#fetched;
    // Lets the caller note the fetch first, even if `loadChildren` throws at once.
    await undefined;
    try {
      fetched.set(item.id, toList(await this.loadChildren!(item)));
    } catch (error) {
      fetched.set(item.id, error instanceof Error ? error : new Error(toText(error)));
    }
    this.rebuild();
  }

  #select(item: TreeItem, toggles: boolean): void {
    if (item.disabled || this.selection === 'none') return;
    const isMultiple = this.selection === 'multiple';
    const ids = new Set(isMultiple && toggles ? this.#selected : []);
    if (!ids.delete(item.id)) ids.add(item.id);
    if (ids.size === this.#selected.size && this.#selected.has(item.id)) return;
    this.#selected = ids;
    this.selected = [...ids];
    emit(this, 'nemo-select', { value: isMultiple ? this.selected : item.id, item });
  }

  #activate(item: TreeItem): void {
    if (!item.disabled) emit(this, 'nemo-activate', { value: item.id, item });
  }

  #typeAhead(event: KeyboardEvent): void {
    const entries = this.rows.map(({ node }) => ({ label: labelOf(node) }));
    this.moveTo(this.#keys.spell(event, entries, this.current) ?? this.current);
  }

  protected onOtherKey(event: KeyboardEvent, { node }: OutlineRow<TreeItem>): boolean {
    const { key } = event;
    if (event.ctrlKey || event.metaKey || key === '/') return false;
    if (key === 'Enter' || key === ' ') this.#select(node, key === ' ');
    else if (key.length === 1) this.#typeAhead(event);
    if (key === 'Enter') this.#activate(node);
    return key === 'Enter' || key.length === 1;
  }

  protected onRowClick(event: MouseEvent, row: OutlineRow<TreeItem>): void {
    const toggles = event.ctrlKey || event.metaKey;
    if (event.detail === 2) return this.#activate(row.node);
    this.#select(row.node, toggles);
    if (row.expanded !== undefined && !toggles) this.setExpanded(row, !row.expanded);
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('selected')) this.#selected = new Set(toList(this.selected).map(String));
    if (changed.has('loadChildren')) this.#fetched = new Map();
    this.updateRows(changed, changed.has('items') || changed.has('loadChildren'));
  }

  #renderProgress({ node, expanded }: OutlineRow<TreeItem>): TemplateResult | typeof nothing {
    if (!expanded || !this.#lacksChildren(node)) return nothing;
    if (this.loadChildren && !this.#fetched.has(node.id)) {
      this.#fetched.set(node.id, this.#fetch(node));
    }
    const failure = this.#fetched.get(node.id);
    return failure instanceof Error
      ? html`<span class="text note failure">${word('failed', { reason: failure.message })}</span>`
      : html`<span class="text note">${word('loading')}</span>`;
  }

  protected renderNode(row: OutlineRow<TreeItem>): TemplateResult {
    const { icon } = row.node;
    return html`${icon ? html`<nemo-icon .name=${icon}></nemo-icon>` : nothing}
      <span class="text">${markMatches(labelOf(row.node), this.query.matchers)}</span>
      ${this.#renderProgress(row)}`;
  }

  protected override render(): TemplateResult {
    return this.renderList({
      viewport: this.renderOutline(word('name'), this.selection === 'multiple'),
      hasData: toRows(this.items).some((item) => item != null),
      rowCount: this.rowCount,
    });
  }
}
