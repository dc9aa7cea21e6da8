import type { Setting } from '@nemo-web/settings';
import { html, nothing, type ReactiveElement, type TemplateResult } from 'lit';
import { ListKeys } from '../internal/overlay/list-keys.js';
import type { Edits } from './edits.js';
import { isChanged, renderRows } from './row.js';
import { word } from './words.js';

const categoryOf = ({ category }: Setting): string => category || word('general');

function matches(setting: Setting, query: string): boolean {
  const { name, title, description, label, options = [] } = setting;
  const choices = options.map((option) => option.label ?? option.value);
  const text = [name, title, description, label, categoryOf(setting), choices]
    .join(' ')
    .toLowerCase();
  return query
    .toLowerCase()
    .split(/\s+/)
    .every((part) => text.includes(part));
}

/** The categories, and the controls of the chosen one or of what a search finds. */
export class ControlsView {
  query = '';
  #category?: string;
  readonly #host: ReactiveElement;
  readonly #keys = new ListKeys();

  constructor(host: ReactiveElement) {
    this.#host = host;
  }

  #choose(category: string): void {
    this.#category = category;
    this.query = '';
    this.#host.requestUpdate();
    this.#host.renderRoot.querySelector('[part=content]')?.scrollTo(0, 0);
  }

  /** The categories are a column, or a row where it is narrow, so both pairs of arrows work. */
  #onCategoryKey(event: KeyboardEvent, categories: string[], index: number): void {
    const forward = this.#host.matches(':dir(rtl)') ? 'ArrowLeft' : 'ArrowRight';
    const sideways = event.key === forward ? 'ArrowDown' : 'ArrowUp';
    const key = /Left|Right/.test(event.key) ? sideways : event.key;
    const entries = categories.map((label) => ({ label }));
    const next = this.#keys.move(key, entries, index) ?? this.#keys.spell(event, entries, index);
    if (next === undefined) return;
    event.preventDefault();
    this.#choose(categories[next]!);
    this.#host.renderRoot.querySelectorAll<HTMLElement>('[role=tab]')[next]!.focus();
  }

  #renderCategories(edits: Edits, categories: string[], current?: string): TemplateResult {
    const changed = edits.model.schema
      .filter((setting) => isChanged(setting, edits))
      .map(categoryOf);
    const mark = html`<i class="mark"></i><span class="visually-hidden">${word('changed')}</span>`;
    return html`<div
      part="categories"
      class="region"
      role="tablist"
      aria-orientation="vertical"
      aria-label=${word('categories')}
    >
      ${categories.map(
        (category, index) =>
          html`<button
            role="tab"
            aria-controls="content"
            aria-selected=${category === current && !this.query.trim()}
            tabindex=${category === current ? 0 : -1}
            @click=${() => this.#choose(category)}
            @keydown=${(event: KeyboardEvent) => this.#onCategoryKey(event, categories, index)}
          >
            <span>${category}</span>${changed.includes(category) ? mark : nothing}
          </button>`,
      )}
    </div>`;
  }

  render(edits: Edits): TemplateResult {
    const { schema, layers } = edits.model;
    const query = this.query.trim();
    const categories = [...new Set(schema.map(categoryOf))];
    const current = categories.find((category) => category === this.#category) ?? categories[0];
    const shown = schema.filter((setting) =>
      query ? matches(setting, query) : categoryOf(setting) === current,
    );
    const inCategory = (category: string): Setting[] =>
      shown.filter((setting) => categoryOf(setting) === category);
    const sections = [...new Set(shown.map(categoryOf))].map(
      (category) =>
        html`<h3>${category}</h3>
          ${renderRows(inCategory(category), edits, false)}`,
    );
    const found = query ? word('count', { count: shown.length }) : '';
    // Firefox would stop at whatever can scroll. That is of use only when no control takes the focus.
    const isReadOnly = layers[edits.layer]?.isReadOnly;
    return html`<div class="columns">
      ${categories.length > 1 ? this.#renderCategories(edits, categories, current) : nothing}
      <div
        id="content"
        part="content"
        class="region"
        role="tabpanel"
        tabindex=${isReadOnly ? 0 : -1}
        aria-label=${query ? word('search') : (current ?? word('name'))}
      >
        ${sections}
        <p role="status" class=${shown.length > 0 ? 'visually-hidden' : 'empty'}>
          ${shown.length > 0 ? found : word(query ? 'noMatch' : 'empty')}
        </p>
      </div>
    </div>`;
  }
}
