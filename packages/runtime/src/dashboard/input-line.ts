import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { keyOf } from './keys.js';

type Mode = 'search' | 'command';

export interface LineHost {
  caseSensitive: boolean;
  /** All that command mode accepts. */
  readonly commands: string[];
  readonly renderRoot: ParentNode;
  readonly updateComplete: Promise<unknown>;
  requestUpdate(): void;
  focus(): void;
  setFilter(filter: string): void;
  runCommand(line: string): void;
}

const MOST_REMEMBERED = 50;
const MOST_SUGGESTED = 8;
const HINTS = {
  search: 'words, !regex, ~fuzzy or %Column% words',
  command: 'a page, an action or a builtin',
};

/** The line in which a search or a command is typed. */
export class InputLine {
  mode?: Mode;
  #text = '';
  /** What was typed before Tab started to go through its completions. */
  #stem = '';
  readonly #history: Record<Mode, string[]> = { search: [], command: [] };
  #recalled = -1;

  constructor(private readonly host: LineHost) {}

  async open(mode: Mode, text: string): Promise<void> {
    this.mode = mode;
    this.#text = this.#stem = text;
    this.#recalled = -1;
    this.host.requestUpdate();
    await this.host.updateComplete;
    const input = this.host.renderRoot.querySelector<HTMLInputElement>('.line input');
    input?.focus();
    input?.select();
  }

  render(): unknown {
    const { mode, host } = this;
    if (!mode) return nothing;
    const tools =
      mode === 'search'
        ? html`<button
            aria-label="Match case"
            title="Ctrl+I"
            aria-pressed=${host.caseSensitive}
            @click=${this.#toggleCase}
          >
            Aa
          </button>`
        : this.#completions
            .slice(0, MOST_SUGGESTED)
            .map(
              (name) =>
                html`<button tabindex="-1" @click=${() => this.#submit(name)}>${name}</button>`,
            );
    return html`<div class="line" @keydown=${this.#onKey}>
      <kbd aria-hidden="true">${mode === 'search' ? '/' : ':'}</kbd>
      <input
        aria-label=${mode === 'search' ? 'Search' : 'Command'}
        placeholder=${HINTS[mode]}
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        .value=${live(this.#text)}
        @input=${(event: Event) => this.#set((this.#stem = (event.target as HTMLInputElement).value))}
      />
      ${tools}
      <button aria-label="Cancel" @click=${this.#cancel}>×</button>
    </div>`;
  }

  get #completions(): string[] {
    const stem = this.#stem.toLowerCase();
    return this.host.commands.filter((name) => name.toLowerCase().startsWith(stem));
  }

  #set(text: string): void {
    this.#text = text;
    if (this.mode === 'search') this.host.setFilter(text);
    this.host.requestUpdate();
  }

  #close(): void {
    this.mode = undefined;
    this.host.focus();
    this.host.requestUpdate();
  }

  #submit(text: string): void {
    const mode = this.mode!;
    const earlier = this.#history[mode].filter((other) => other !== text);
    if (text) this.#history[mode] = [text, ...earlier].slice(0, MOST_REMEMBERED);
    this.#close();
    if (mode === 'command' && text.trim()) this.host.runCommand(text.trim());
  }

  readonly #cancel = (): void => {
    this.#set('');
    this.#close();
  };

  readonly #toggleCase = (): void => {
    this.host.caseSensitive = !this.host.caseSensitive;
    this.#set(this.#text);
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    const key = event.isComposing ? undefined : keyOf(event);
    const history = this.#history[this.mode!];
    const completions = this.mode === 'command' ? this.#completions : [];
    if (key === 'Escape') {
      this.#cancel();
    } else if (key === 'Ctrl+I' || key === 'Ctrl+Shift+C') {
      this.#toggleCase();
    } else if (!(event.target instanceof HTMLInputElement)) {
      return;
    } else if (key === 'Enter') {
      this.#submit(this.#text);
    } else if (key === 'ArrowUp' || key === 'ArrowDown') {
      this.#recalled = Math.max(
        -1,
        Math.min(this.#recalled + (key === 'ArrowUp' ? 1 : -1), history.length - 1),
      );
      this.#set(history[this.#recalled] ?? this.#stem);
    } else if (key === 'Tab' && completions.length > 0) {
      this.#set(completions[(completions.indexOf(this.#text) + 1) % completions.length]!);
    } else {
      return;
    }
    event.preventDefault();
  };
}
