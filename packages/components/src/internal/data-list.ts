import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import listFilter from '../generated/glyphs/list-filter.js';
import { trueUnlessFalse } from './attributes.js';
import { DataCard } from './data-card.js';
import { dataState } from './data-state.js';
import { emit, isComposing } from './events.js';
import { formatNumber } from './format.js';
import { glyph } from './glyph.js';
import { inlineStyle } from './inline-style.js';
import type { Query } from './query.js';
import { RowWindow } from './row-window.js';
import { SlicedTask } from './sliced-task.js';
import { toText } from './values.js';
import { defineWords } from './words.js';

const word = defineWords('list', {
  filter: 'Filter',
  noMatches: 'Nothing matches the filter',
  count: '{shown} of {total}',
  badPattern: 'The filter was not applied: {reason}',
});

export interface ListContent {
  /** The node with the class `viewport`, laid out as `RowWindow` asks. */
  viewport: TemplateResult;
  hasData: boolean;
  /** How many items there are, and how many the filter keeps, for the title row. */
  counts?: [shown: number, total: number];
  /** How many rows there would be unfiltered, to fit them. Unset, the list has its default height. */
  rowCount?: number;
  /** Controls before the filter box. */
  tools?: unknown;
  /** Something that floats over the rows. */
  overlay?: unknown;
}

/**
 * The base of the long lists: windowed rows under a title row with a filter box.
 *
 * @fires nemo-filter - The reader changed the filter. `detail.value` is its text.
 * @csspart filter - The filter box.
 * @csspart viewport - The node that scrolls.
 * @csspart row - Each row.
 */
export abstract class DataList extends DataCard {
  /** Shows only what matches: plain words, `!regex` or `~fuzzy`, in a table also after `%Column%`. */
  @property() filter: string = '';
  /** Makes the filter tell capitals from small letters. */
  @property({ type: Boolean, attribute: 'case-sensitive' }) caseSensitive?: boolean;
  /** Whether there is a filter box. Unset, there is one beside a title. */
  @property({ converter: trueUnlessFalse }) searchable?: boolean;

  protected readonly window = new RowWindow(this, 20);
  protected readonly task = new SlicedTask(this);
  /** The filter, parsed. It is a new object whenever its meaning may have changed. */
  protected query: Query = { matchers: [] };

  #loading?: Promise<void>;

  constructor() {
    super();
    this.addEventListener('keydown', (event) => this.#focusFilter(event));
  }

  /** How far the rows are scrolled, in pixels. Set it to bring back an earlier position. */
  get scrollOffset(): number {
    return this.window.position;
  }

  set scrollOffset(offset: number) {
    void this.updateComplete.then(() => {
      this.window.position = offset;
      this.requestUpdate();
    });
  }

  /** Moves the focus to the rows. */
  override focus(options?: FocusOptions): void {
    this.window.viewport?.focus(options);
  }

  protected abstract parse(filter: string): Query;

  /** Reads the filter again once code that it needs has come, and holds `updateComplete` till then. */
  protected waitFor(loading: Promise<unknown> | undefined): void {
    if (!loading) return;
    this.#loading = loading.then(
      () => {
        this.#loading = undefined;
        this.requestUpdate('filter', NaN);
      },
      (error: unknown) => {
        this.#loading = undefined;
        this.query = { matchers: [], error: String(error) };
        this.requestUpdate();
      },
    );
  }

  /** Brings `query` up to date, and says whether the filter changed. */
  protected refreshQuery(changed: PropertyValues, force = false): boolean {
    const isChanged = changed.has('filter') || changed.has('caseSensitive');
    if (isChanged || force) this.query = this.parse(toText(this.filter));
    this.waitFor(this.query.loading);
    return isChanged;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    while (this.#loading) await this.#loading.then(() => super.getUpdateComplete());
    await this.task.pending;
    return super.getUpdateComplete();
  }

  #setFilter(value: string): void {
    this.filter = value;
    emit(this, 'nemo-filter', { value });
  }

  #focusFilter(event: KeyboardEvent): void {
    const box = this.renderRoot.querySelector('input');
    const isInRows = event.composedPath()[0] === this.window.viewport;
    if (event.key !== '/' || !box || !isInRows || event.defaultPrevented) return;
    event.preventDefault();
    box.focus();
  }

  #onFilterKey(event: KeyboardEvent): void {
    if (isComposing(event)) return;
    if (event.key === 'Escape' && this.filter) this.#setFilter('');
    else if (event.key === 'Enter' || event.key === 'ArrowDown') this.focus();
    else return;
    event.preventDefault();
  }

  #onFilterInput(event: Event): void {
    event.stopPropagation();
    this.#setFilter((event.target as HTMLInputElement).value);
  }

  #renderFilter(): TemplateResult {
    return html`<label part="filter">
      ${glyph(listFilter)}
      <input
        aria-label=${word('filter')}
        aria-invalid=${Boolean(this.query.error)}
        placeholder=${word('filter')}
        autocomplete="off"
        spellcheck="false"
        .value=${toText(this.filter)}
        @input=${this.#onFilterInput}
        @keydown=${this.#onFilterKey}
      />
      <kbd aria-hidden="true">/</kbd>
    </label>`;
  }

  #renderCount([shown, total]: [number, number]): TemplateResult {
    const isFiltered = shown < total;
    const text = isFiltered
      ? word('count', { shown: formatNumber(shown), total: formatNumber(total) })
      : formatNumber(total);
    // A count that follows live data would never stop talking.
    const isTyping = this.shadowRoot?.activeElement?.localName === 'input';
    return html`<span class="count" aria-live=${isTyping ? 'polite' : 'off'}>${text}</span>`;
  }

  /** Draws the title row, the states and the rows. */
  protected renderList(content: ListContent): TemplateResult {
    const { hasData, counts, rowCount, tools = nothing } = content;
    const isWorking = this.#loading ?? this.task.pending;
    const state = isWorking && !hasData ? 'loading' : dataState(this.status, hasData);
    const hasFilter = this.searchable ?? Boolean(this.title);
    const count =
      counts && hasData && (this.title || hasFilter) ? this.#renderCount(counts) : nothing;
    const placeholder =
      hasData && this.window.count === 0 && !isWorking
        ? this.renderPlaceholder('empty', 'rows', word('noMatches'))
        : this.renderPlaceholder(state, 'rows');
    const reason = this.query.error;
    const height = `${rowCount} * var(--_row) + var(--_head, 0px) + ${this.window.scrollbar}px`;
    const fit = hasData && rowCount !== undefined ? `calc(${height})` : undefined;

    return html`${this.renderHeader(count, hasFilter ? html`${tools}${this.#renderFilter()}` : tools)}
      ${reason ? html`<div class="problem" role="alert">${word('badPattern', { reason })}</div>` : nothing}
      <div class="body ${state}" ${inlineStyle({ '--_fit': fit })}>
        ${content.viewport}${placeholder}${content.overlay}
      </div>
      ${this.renderNotice(state)}`;
  }
}
