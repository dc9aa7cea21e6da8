import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import chevronRight from '../generated/glyphs/chevron-right.js';
import type { Declarations } from './box.js';
import { DataList } from './data-list.js';
import { glyph } from './glyph.js';
import { inlineStyle } from './inline-style.js';
import { flattenOutline, type OutlineRow, type OutlineSource } from './outline.js';
import { parseQuery, testsPerStep, type Query } from './query.js';
import { readingKey } from './reading-key.js';
import type { Steps } from './sliced-task.js';

export interface OutlineNode {
  id: string;
}

/** What a row says of itself to screen readers, beyond its place. */
export interface RowState {
  selected?: boolean;
  disabled?: boolean;
  busy?: boolean;
}

/** Deeper rows are indented no further, or they would leave the view. */
const MAX_INDENT = 24;

/** The base of the tree and the data view: windowed rows that follow the ARIA tree pattern. */
export abstract class OutlineList<Node extends OutlineNode> extends DataList {
  protected rows: OutlineRow<Node>[] = [];
  /** The index of the row that has the keyboard's cursor. */
  protected current = 0;

  /** What the reader opened or closed, by id. It outlives the data. */
  #choices = new Map<string, boolean>();
  /** The same while a filter applies, which opens and closes branches by itself. */
  #filterChoices = new Map<string, boolean>();
  /** Set by `expandAll` and `collapseAll`. */
  #everything?: boolean;
  #needsRows = false;
  #unfilteredCount = 0;

  protected abstract roots(): readonly Node[];
  protected abstract isBranch(node: Node): boolean;
  protected abstract childrenOf(node: Node): readonly Node[];
  protected abstract identityOf(node: Node): unknown;
  protected abstract startsExpanded(node: Node, level: number): boolean;
  /** The text that the filter looks at. */
  protected abstract textOf(node: Node): string;
  protected abstract renderNode(row: OutlineRow<Node>, index: number): unknown;
  /** Handles a key that does not move or fold, and says whether it did. */
  protected abstract onOtherKey(event: KeyboardEvent, row: OutlineRow<Node>): boolean;
  /** Handles a click on a row, which has become the current one. */
  protected abstract onRowClick(event: MouseEvent, row: OutlineRow<Node>): void;

  /** Opens every branch whose children are at hand. */
  expandAll(): void {
    this.#setEverything(true);
  }

  /** Closes every branch. */
  collapseAll(): void {
    this.#setEverything(false);
  }

  #setEverything(expanded: boolean): void {
    this.#everything = expanded;
    this.#choices.clear();
    this.#filterChoices.clear();
    this.rebuild();
  }

  protected parse(filter: string): Query {
    return parseQuery(filter, this);
  }

  protected stateOf(_node: Node): RowState {
    return {};
  }

  protected stylesOf(_node: Node): Declarations | undefined {
    return undefined;
  }

  /** Whether `expandAll` may open it. */
  protected opensWithAll(_node: Node): boolean {
    return true;
  }

  /** Whether the row only closes a branch for the eye, and so is skipped by keys and readers. */
  protected isDecoration(_row: OutlineRow<Node>): boolean {
    return false;
  }

  /** A chance to add such rows. */
  protected decorate(rows: OutlineRow<Node>[]): OutlineRow<Node>[] {
    return rows;
  }

  protected rebuild(): void {
    this.#needsRows = true;
    this.requestUpdate();
  }

  /** Opens or closes a branch for the reader. */
  protected setExpanded({ node }: OutlineRow<Node>, expanded: boolean): void {
    (this.query.matchers.length > 0 ? this.#filterChoices : this.#choices).set(node.id, expanded);
    this.rebuild();
  }

  protected moveTo(index: number, direction = 1): void {
    const isStop = (at: number): boolean => !this.rows[at] || !this.isDecoration(this.rows[at]);
    index = Math.max(0, Math.min(index, this.rows.length - 1));
    while (!isStop(index)) index += direction;
    if (index === this.rows.length) return this.moveTo(index - 1, -1);
    this.current = index;
    this.window.reveal(index);
  }

  #source(): OutlineSource<Node> {
    const { matchers } = this.query;
    const isFiltered = matchers.length > 0;
    const [choices, everything] = [this.#choices, this.#everything];
    const isExpanded = (node: Node, level: number): boolean =>
      (choices.size > 0 ? choices.get(node.id) : undefined) ??
      (everything ? this.opensWithAll(node) : (everything ?? this.startsExpanded(node, level)));
    const matches = (node: Node): boolean => {
      const text = this.textOf(node);
      return matchers.every((matcher) => matcher.test(text));
    };
    return {
      isBranch: (node) => this.isBranch(node),
      childrenOf: (node) => this.childrenOf(node),
      identityOf: (node) => this.identityOf(node),
      isExpanded: isFiltered ? (node) => this.#filterChoices.get(node.id) : isExpanded,
      matches: isFiltered ? matches : undefined,
    };
  }

  *#buildRows(): Steps<void> {
    const source = this.#source();
    const found = yield* flattenOutline(this.roots(), source, testsPerStep(this.query));
    const rows = this.decorate(found);
    // The cursor stays on its node or, if that is gone, on the nearest ancestor.
    let index = -1;
    for (let row = this.rows[this.current]; row?.node && index < 0; row = row.parent) {
      const { id } = row.node;
      const isSame = (other?: OutlineRow<Node>): boolean =>
        other?.node.id === id && !this.isDecoration(other);
      index = isSame(rows[this.current]) ? this.current : rows.findIndex(isSame);
    }
    this.current = Math.max(0, index);
    this.rows = rows;
    this.window.count = rows.length;
    if (!source.matches) this.#unfilteredCount = rows.length;
  }

  /** Call it from `willUpdate`, saying whether the data changed. */
  protected updateRows(changed: PropertyValues, hasNewData: boolean): void {
    const isFiltered = this.refreshQuery(changed);
    if (isFiltered) {
      this.#filterChoices.clear();
      this.window.position = 0;
    }
    const isFirst = hasNewData && this.rows.length === 0 && !this.task.pending;
    if (isFiltered || isFirst || this.#needsRows) this.task.restart(this.#buildRows());
    else if (hasNewData) this.task.refresh(this.#buildRows());
    this.#needsRows = false;
  }

  /** How many rows to make room for. Typing a filter does not shrink the list. */
  protected get rowCount(): number {
    return Math.max(this.#unfilteredCount, this.rows.length, 1);
  }

  #onMoveKey(key: string, row: OutlineRow<Node>): boolean {
    const { current, rows } = this;
    const page = this.window.pageSize;
    const steps: Record<string, number> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      End: rows.length,
      Home: -rows.length,
    };
    if (steps[key]) {
      this.moveTo(current + steps[key], Math.sign(steps[key]));
    } else if (key === 'ArrowRight') {
      if (row.expanded === false) this.setExpanded(row, true);
      else if (rows[current + 1]?.parent === row) this.moveTo(current + 1);
    } else if (key === 'ArrowLeft') {
      if (row.expanded) this.setExpanded(row, false);
      else if (row.level > 1) this.moveTo(rows.lastIndexOf(row.parent!, current));
    } else if (key === '*') {
      const siblings = rows.filter((other) => other.parent === row.parent);
      for (const other of siblings) if (other.expanded === false) this.setExpanded(other, true);
    } else {
      return false;
    }
    return true;
  }

  #onKeyDown(event: KeyboardEvent): void {
    const row = this.rows[this.current];
    if (!row || event.altKey || event.defaultPrevented) return;
    if (this.#onMoveKey(readingKey(event), row) || this.onOtherKey(event, row)) {
      event.preventDefault();
    }
  }

  #onClick(event: MouseEvent): void {
    const target = event.target as Element;
    const index = Number(target.closest('[role="treeitem"]')?.id.slice('row-'.length));
    const row = this.rows[index];
    if (!row) return;
    this.current = index;
    this.requestUpdate();
    if (target.closest('.chevron') && row.expanded !== undefined)
      this.setExpanded(row, !row.expanded);
    else this.onRowClick(event, row);
  }

  #renderRow(index: number): TemplateResult {
    const row = this.rows[index]!;
    const place = inlineStyle({
      top: `${this.window.topOf(index)}px`,
      '--_depth': String(Math.min(MAX_INDENT, row.level - 1)),
      ...this.stylesOf(row.node),
    });
    const content = html`<span class="guides"></span
      ><span class="chevron">${row.expanded === undefined ? nothing : glyph(chevronRight)}</span
      >${this.renderNode(row, index)}`;
    if (this.isDecoration(row))
      return html`<div class="row" aria-hidden="true" ${place}>${content}</div>`;

    const { selected, disabled, busy } = this.stateOf(row.node);
    return html`<div
      id="row-${index}"
      part="row"
      class=${index === this.current ? 'row current' : 'row'}
      role="treeitem"
      aria-level=${row.level}
      aria-posinset=${row.position}
      aria-setsize=${row.parent!.size}
      aria-expanded=${row.expanded ?? nothing}
      aria-selected=${selected ?? nothing}
      aria-disabled=${disabled || nothing}
      aria-busy=${busy || nothing}
      ${place}
    >
      ${content}
    </div>`;
  }

  protected renderOutline(name: string, isMultiple = false): TemplateResult {
    const { window } = this;
    const hasRows = this.rows.length > 0;
    return html`<div
      part="viewport"
      class="viewport"
      role=${hasRows ? 'tree' : 'group'}
      tabindex="0"
      aria-label=${this.title || this.accessibleLabel || name}
      aria-multiselectable=${(hasRows && isMultiple) || nothing}
      aria-activedescendant=${hasRows ? `row-${this.current}` : nothing}
      @keydown=${this.#onKeyDown}
      @click=${this.#onClick}
    >
      <div class="gauge"></div>
      <div class="rows" ${inlineStyle({ height: `${window.size}px` })}>
        ${window.render((index) => this.#renderRow(index), this.current)}
      </div>
    </div>`;
  }
}
