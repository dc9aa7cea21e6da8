import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import search from '../generated/glyphs/search.js';
import terminal from '../generated/glyphs/terminal.js';
import { emit, isComposing } from '../internal/events.js';
import { glyph } from '../internal/glyph.js';
import { namedIcon } from '../internal/named-icon.js';
import { ListKeys } from '../internal/overlay/list-keys.js';
import { Summoned, type SummonedVariant } from '../internal/overlay/summoned.js';
import { UrlGate } from '../internal/url-gate.js';
import { toText } from '../internal/values.js';
import { defineWords } from '../internal/words.js';
import { styles } from './command-palette.styles.js';
import { rank, toCommands, type PaletteCommand } from './rank.js';

const word = defineWords('command-palette', {
  name: 'Commands',
  placeholder: 'Search or run…',
  keys: 'Ctrl K',
  appleKeys: '⌘ K',
  none: 'No command matches.',
  more: '{count} more. Type to narrow the list.',
  count: 'Commands found: {count}',
});

/** A longer list is not read, but searched. */
const MOST_SHOWN = 100;

/**
 * @summary A searchable list of commands, which Ctrl+K brings up.
 * @tag nemo-command-palette
 * @csspart opener - The button of the `button` variant.
 * @csspart card - The dialog's box.
 * @csspart input - The search field.
 * @csspart list - What holds the commands.
 * @csspart command - One command.
 * @csspart message - The note under the list.
 * @fires nemo-run - The user chose a command. `detail.value` is its id, and `detail.command` all of it.
 * @fires nemo-open - The user opened the dialog.
 * @fires nemo-close - The user closed the dialog, or chose a command in it.
 */
export class NemoCommandPalette extends Summoned {
  static override styles = styles;

  /** The commands: titles, or objects with `id`, `title`, `subtitle`, `description`, `icon`, `keywords` and `disabled`. */
  @property({ type: Array }) commands?: PaletteCommand[];
  /** A dialog, a dialog with a button that opens it, or a list in the page. */
  @property({ reflect: true }) variant: SummonedVariant = 'dialog';
  /** What shows while the field is empty. */
  @property() placeholder?: string;

  @state() private query = '';
  @state() private active = -1;
  #matches: PaletteCommand[] = [];
  readonly #keys = new ListKeys();
  readonly #gate = new UrlGate(this);
  readonly #brokenPictures = new Set<string>();

  protected override get shortcut(): string {
    return 'k';
  }

  get #shown(): PaletteCommand[] {
    return this.#matches.slice(0, MOST_SHOWN);
  }

  override focus(options?: FocusOptions): void {
    this.renderRoot
      ?.querySelector<HTMLElement>(this.isInline || this.open ? 'input' : 'button')
      ?.focus(options);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('open')) this.query = '';
    const isNewSearch = changed.has('query') || changed.has('open');
    if (!isNewSearch && !changed.has('commands')) return;
    // New commands must not move the choice from under the user's finger.
    const kept = isNewSearch ? undefined : this.#matches[this.active]?.id;
    this.#matches = rank(toCommands(this.commands), this.query);
    const usable = this.#shown.filter(({ disabled }) => !disabled);
    this.active = this.#shown.indexOf(usable.find(({ id }) => id === kept) ?? usable[0]!);
  }

  async #reveal(): Promise<void> {
    await this.updateComplete;
    this.renderRoot.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
  }

  #onInput(event: Event): void {
    event.stopPropagation();
    this.query = (event.target as HTMLInputElement).value;
    void this.#reveal();
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (isComposing(event)) return;
    if (event.key === 'Enter') {
      void this.#run(this.#shown[this.active]);
    } else if (event.key === 'Escape' && this.isInline && this.query) {
      this.query = '';
    } else if (/^(Arrow|Page)(Up|Down)$/.test(event.key)) {
      const entries = this.#shown.map(({ title, disabled }) => ({ label: title, disabled }));
      this.active = this.#keys.move(event.key, entries, this.active) ?? -1;
      void this.#reveal();
    } else {
      return;
    }
    event.preventDefault();
  }

  async #run(command: PaletteCommand | undefined): Promise<void> {
    if (!command || command.disabled) return;
    if (this.open) {
      this.dismiss();
      // The dialog gives the focus back first, so that the command may move it.
      await this.updateComplete;
      await this.renderRoot.querySelector('nemo-modal')?.updateComplete;
    }
    emit(this, 'nemo-run', { value: command.id, command });
  }

  #renderIcon(icon: string): unknown {
    if (icon && !/[./]/.test(icon)) return namedIcon(icon);
    const url = this.#brokenPictures.has(icon) ? undefined : this.#gate.ask(icon, 'image');
    if (!url) return glyph(terminal);
    const onError = (): void => {
      this.#brokenPictures.add(icon);
      this.requestUpdate();
    };
    return html`<img src=${url} alt="" @error=${onError} />`;
  }

  #renderCommand(command: PaletteCommand, index: number): TemplateResult {
    const { title, subtitle, description, icon, disabled } = command;
    return html`<div
      id="command-${index}"
      part="command"
      role="option"
      aria-selected=${index === this.active}
      aria-disabled=${disabled ? 'true' : nothing}
      @pointermove=${() => disabled || (this.active = index)}
      @click=${() => this.#run(command)}
    >
      <span class="icon">${this.#renderIcon(toText(icon))}</span>
      <span class="words">
        <span class="title">${title} <span class="muted">${toText(subtitle)}</span></span>
        <span class="description muted">${toText(description)}</span>
      </span>
    </div>`;
  }

  #renderPalette(): TemplateResult {
    const { length: count } = this.#matches;
    const more = count > MOST_SHOWN ? word('more', { count: count - MOST_SHOWN }) : '';
    const note = count === 0 ? word('none') : more;
    return html`<div class="palette">
      <label class="field">
        ${glyph(search)}
        <input
          part="input"
          role="combobox"
          aria-label=${word('name')}
          aria-controls="list"
          aria-autocomplete="list"
          aria-expanded=${count > 0}
          aria-activedescendant=${this.active < 0 ? nothing : `command-${this.active}`}
          autocomplete="off"
          spellcheck="false"
          ?autofocus=${!this.isInline}
          placeholder=${this.placeholder ?? word('placeholder')}
          .value=${live(this.query)}
          @input=${this.#onInput}
          @keydown=${this.#onKeyDown}
        />
      </label>
      <div
        id="list"
        part="list"
        role="listbox"
        tabindex="-1"
        aria-label=${word('name')}
        ?hidden=${count === 0}
        @mousedown=${(event: Event) => event.preventDefault()}
      >
        ${this.#shown.map((command, index) => this.#renderCommand(command, index))}
      </div>
      <p part="message" role="status" class=${note ? 'muted' : 'visually-hidden'}>
        ${note || word('count', { count })}
      </p>
    </div>`;
  }

  protected override render(): TemplateResult {
    const keys = word(/Mac|iP/.test(globalThis.navigator?.platform) ? 'appleKeys' : 'keys');
    const prompt = this.placeholder ?? word('placeholder');
    const opener = html`${glyph(search)} <span class="prompt">${prompt}</span> <kbd>${keys}</kbd>`;
    return this.renderVariant(prompt, opener, () => this.#renderPalette(), `${prompt} ${keys}`);
  }
}
