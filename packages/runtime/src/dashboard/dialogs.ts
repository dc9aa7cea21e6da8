import '@nemo-web/components/button';
import '@nemo-web/components/modal';
import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { keyOf } from './keys.js';

export interface Choice {
  label: string;
  description?: string;
  keys: string[];
  run(): unknown;
}

interface Dialog {
  title: string;
  content: TemplateResult;
  /** Returns whether it used the key. */
  onKey(key: string, modal: HTMLElement): boolean;
  cancel(): void;
}

export interface DialogHost {
  requestUpdate(): void;
  readonly updateComplete: Promise<unknown>;
  focus(): void;
}

const STEPS: Record<string, number> = { j: 1, ArrowDown: 1, k: -1, ArrowUp: -1 };

/** The questions, the menu and the help. One shows at a time, and the others wait. */
export class Dialogs {
  readonly #queue: Dialog[] = [];

  constructor(private readonly host: DialogHost) {}

  get isOpen(): boolean {
    return this.#queue.length > 0;
  }

  async confirm(title: string, question: string): Promise<boolean> {
    const answer = await this.#show<boolean>(title, (end) => ({
      content: html`<p class="text">${question}</p>
        <nemo-button slot="footer" label="No" autofocus @click=${() => end(false)}></nemo-button>
        <nemo-button
          slot="footer"
          label="Yes"
          variant="primary"
          @click=${() => end(true)}
        ></nemo-button>`,
      onKey: (key) => /^[yn]$/i.test(key) && end(/y/i.test(key)),
    }));
    return answer ?? false;
  }

  ask(title: string, question: string, preset: string): Promise<string | undefined> {
    let answer = preset;
    const onInput = (event: Event): string => (answer = (event.target as HTMLInputElement).value);
    return this.#show<string>(title, (end) => ({
      content: html`<label class="question"
          >${question}<input autofocus .value=${preset} @input=${onInput}
        /></label>
        <nemo-button slot="footer" label="Cancel" @click=${() => end(undefined)}></nemo-button>
        <nemo-button
          slot="footer"
          label="OK"
          variant="primary"
          @click=${() => end(answer)}
        ></nemo-button>`,
      onKey: (key, modal) =>
        key === 'Enter' && Boolean(modal.querySelector('input:focus')) && end(answer),
    }));
  }

  async choose(
    title: string,
    choices: Choice[],
    { text = '', isHelp = false } = {},
  ): Promise<void> {
    const chosen = await this.#show<Choice>(title, (end) => ({
      content: html`${text ? html`<p class="text">${text}</p>` : nothing}
        <div class="choices ${isHelp ? 'help' : ''}">
          ${choices.map(
            (choice, index) =>
              html`<button ?autofocus=${index === 0 && !isHelp} @click=${() => end(choice)}>
                <span>${choice.label} <small>${choice.description}</small></span>
                ${choice.keys.map((key) => html`<kbd>${key}</kbd>`)}
              </button>`,
          )}
        </div>`,
      onKey(key, modal) {
        if (key === (isHelp ? '?' : 'A') || key === 'q') return end(undefined);
        if (Object.hasOwn(STEPS, key)) {
          const buttons = [...modal.querySelectorAll('button')];
          const next = buttons.findIndex((button) => button.matches(':focus')) + STEPS[key]!;
          buttons.at(next % buttons.length)?.focus();
          return true;
        }
        const choice = isHelp ? undefined : choices.find(({ keys }) => keys.includes(key));
        return choice !== undefined && end(choice);
      },
    }));
    await chosen?.run();
  }

  render(): unknown {
    const [dialog] = this.#queue;
    if (!dialog) return nothing;
    const onKey = (event: KeyboardEvent): void => {
      const key = event.isComposing ? undefined : keyOf(event);
      if (key && dialog.onKey(key, event.currentTarget as HTMLElement)) event.preventDefault();
    };
    return keyed(
      dialog,
      html`<nemo-modal open .title=${dialog.title} @keydown=${onKey} @nemo-close=${dialog.cancel}
        >${dialog.content}</nemo-modal
      >`,
    );
  }

  #show<T>(
    title: string,
    make: (end: (result: T | undefined) => true) => Pick<Dialog, 'content' | 'onKey'>,
  ): Promise<T | undefined> {
    const { host } = this;
    return new Promise((resolve) => {
      const end = (result: T | undefined): true => {
        if (this.#queue[0] !== dialog) return true;
        this.#queue.shift();
        host.requestUpdate();
        void host.updateComplete.then(() => {
          if (!this.isOpen) host.focus();
          resolve(result);
        });
        return true;
      };
      const dialog: Dialog = { title, ...make(end), cancel: () => end(undefined) };
      this.#queue.push(dialog);
      host.requestUpdate();
    });
  }
}
