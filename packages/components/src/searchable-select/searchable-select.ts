import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import chevronsUpDown from '../generated/glyphs/chevrons-up-down.js';
import { isComposing } from '../internal/events.js';
import type { Choice } from '../internal/form/choices.js';
import { submitImplicitly } from '../internal/form/implicit-submit.js';
import { ListboxControl, listWord } from '../internal/form/listbox-control.js';
import { listboxStyles } from '../internal/form/listbox-styles.js';
import { glyph } from '../internal/glyph.js';
import { apiLoader } from './api-loader.js';
import { OptionSearch, type OptionLoader } from './option-search.js';

/** Nobody reads further than this, and drawing more would slow typing. */
const MOST_SHOWN = 200;

/** Text without case and accents, so that "sao" finds "São". */
function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/**
 * @summary A select with a text filter, for long lists and for options that a server finds.
 * @tag nemo-searchable-select
 * @slot - `<nemo-option>` elements, after those of `options`.
 * @csspart label - The label.
 * @csspart field - The box.
 * @csspart input - The native input.
 * @csspart list - The list.
 * @csspart option - One option.
 * @csspart message - The hint, or the problem.
 * @fires change - The user chose another option, or emptied the field and left it.
 * @fires nemo-toggle - The user opened or closed the list.
 */
export class NemoSearchableSelect extends ListboxControl {
  static override styles = listboxStyles;

  /** Fetches options for what is typed. They show after the fixed ones that match. */
  @property({ attribute: false }) loader?: OptionLoader;
  /** A URL that finds options: it gets what is typed as `?q=`, and answers with a JSON list. */
  @property({ attribute: 'api-source' }) apiSource?: string;
  /** Milliseconds of quiet after a key before options are fetched. */
  @property({ type: Number }) debounce: number = 250;

  /** What the user typed since the list opened. */
  @state() private query?: string;
  readonly #search = new OptionSearch(this);
  #matches: Choice[] = [];
  /** The last loaded option that had the value, which later results may lack. */
  #remembered?: Choice;

  get #loader(): OptionLoader | undefined {
    return this.loader ?? (this.apiSource ? apiLoader(this, this.apiSource) : undefined);
  }

  protected override get shown(): Choice[] {
    return this.#matches.slice(0, MOST_SHOWN);
  }

  protected override get chosen(): Choice | undefined {
    const known = super.chosen;
    if (known || !this.#loader || this.value == null || this.value === '') return known;
    if (this.#remembered && this.isChosen(this.#remembered)) return this.#remembered;
    return { value: String(this.value), label: String(this.value) };
  }

  protected override pick(choice: Choice | undefined): void {
    if (choice && !choice.disabled) this.#remembered = choice;
    super.pick(choice);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (!this.open) {
      this.query = undefined;
      this.#search.stop();
    } else if (
      this.#loader &&
      ['open', 'query', 'loader', 'apiSource'].some((name) => changed.has(name))
    ) {
      this.#search.start(this.#loader, this.query ?? '', this.query ? this.debounce : 0);
    }
    const loaded = this.#loader ? this.#search.results : [];
    this.#remembered = loaded.find((choice) => this.isChosen(choice)) ?? this.#remembered;
    this.#matches = this.open ? [...this.#filter(this.choices), ...loaded] : [];
    // Results of an older query must not be what Enter picks.
    if (this.query && this.activeIndex < 0 && !this.#search.isPending) {
      this.activeValue = this.shown.find((choice) => !choice.disabled)?.value;
    }
  }

  #filter(choices: Choice[]): Choice[] {
    if (!this.query) return choices;
    const terms = fold(this.query).split(/\s+/);
    return choices.filter(({ label, value }) => {
      const text = fold(`${label} ${value}`);
      return terms.every((term) => text.includes(term));
    });
  }

  #onInput(event: Event): void {
    // The filter is not the value.
    event.stopPropagation();
    this.toggle(true);
    this.query = (event.target as HTMLInputElement).value;
    this.activeValue = undefined;
  }

  #clearIfEmptied(): void {
    if (this.query === '' && this.chosen) this.commit(undefined);
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (isComposing(event)) return;
    if (event.key === 'Enter' && this.open) {
      if (this.activeIndex < 0) this.#clearIfEmptied();
      if (this.activeIndex >= 0 || !this.query) this.pick(this.shown[this.activeIndex]);
    } else if (event.key === 'Enter' && this.form) {
      submitImplicitly(this.form);
    } else if (!/^(Arrow|Page)(Up|Down)$/.test(event.key)) {
      return;
    } else if (this.open) {
      this.activate(this.keys.move(event.key, this.shown, this.activeIndex));
    } else {
      this.toggle(true);
    }
    event.preventDefault();
  }

  #onClick(event: Event): void {
    const input = this.control as HTMLInputElement;
    const staysOpen = !this.open || event.target === input;
    input.focus();
    if (!this.open) input.select();
    this.toggle(staysOpen);
  }

  get #note(): string {
    const { isPending, error } = this.#search;
    const count = this.#matches.length - MOST_SHOWN;
    if (isPending) return listWord('loading');
    if (error !== undefined) return listWord('failed', { cause: error });
    if (count > 0) return listWord('more', { count: count.toLocaleString() });
    return this.#matches.length > 0 ? '' : listWord(this.query ? 'noMatch' : 'empty');
  }

  protected override render(): TemplateResult {
    const placeholder = this.placeholder ?? listWord('placeholder');
    const keepFocus = (event: Event): void => {
      if (event.target !== this.control) event.preventDefault();
    };
    return html`${this.renderLabel()}
      <div part="field" @click=${this.#onClick} @mousedown=${keepFocus}>
        <input
          id="control"
          part="input"
          role="combobox"
          autocomplete="off"
          spellcheck="false"
          placeholder=${placeholder}
          aria-label=${this.controlName ?? placeholder}
          aria-describedby="message"
          aria-controls="list"
          aria-autocomplete="list"
          aria-expanded=${this.open ? 'true' : 'false'}
          aria-activedescendant=${this.activeId}
          aria-required=${this.required ? 'true' : nothing}
          ?disabled=${this.isDisabled}
          .value=${live(this.query ?? this.chosen?.label ?? '')}
          @input=${this.#onInput}
          @keydown=${this.#onKeyDown}
          @blur=${this.#clearIfEmptied}
        />
        ${glyph(chevronsUpDown)}
      </div>
      ${this.renderList(this.#note)} ${this.renderMessage()}`;
  }
}
