import type { LayerName, Problem, Settings } from '@nemo-web/settings';
import { readLayer } from '@nemo-web/settings/internal';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { NemoCodeEditor } from '../code-editor/code-editor.js';
import { word } from './words.js';

const EMPTY_FILE = '{\n}\n';
const MOST_LISTED = 5;

export const describeProblem = ({ line, message }: Problem): string =>
  word('line', { line, message });

/** One layer's file as text. A draft lasts until it is saved or discarded. */
export class JsonView {
  /** `base` is the file as it was when the user began. */
  #draft?: { text: string; base: string };
  #outcome?: { isFailure: boolean; text: string };

  constructor(
    private readonly model: Settings,
    private readonly layer: LayerName,
    private readonly onChange: (isSaved?: boolean) => void,
  ) {}

  #edit(event: Event): void {
    const base = this.#draft?.base ?? this.model.layers[this.layer]!.text;
    this.#draft = { text: (event.target as NemoCodeEditor).value, base };
    this.#outcome = undefined;
    this.onChange();
  }

  #discard(): void {
    this.#draft = this.#outcome = undefined;
    this.onChange();
  }

  async #save(): Promise<void> {
    const draft = this.#draft;
    if (!draft) return;
    try {
      await this.model.change(this.layer, draft);
      if (draft === this.#draft) this.#draft = undefined;
      else if (this.#draft) this.#draft.base = this.model.layers[this.layer]!.text;
      this.#outcome = { isFailure: false, text: word('saved') };
    } catch (error) {
      this.#outcome = { isFailure: true, text: (error as Error).message };
    }
    this.onChange(!this.#outcome.isFailure);
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 's' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    void this.#save();
  }

  render(): TemplateResult {
    const file = this.model.layers[this.layer]!;
    const text = this.#draft?.text ?? (file.text || EMPTY_FILE);
    const problems = readLayer(text, this.model.schema, this.layer).problems.slice(0, MOST_LISTED);
    const outcome = this.#outcome;
    const buttons = html`<nemo-button
        .label=${word('discard')}
        @click=${() => this.#discard()}
      ></nemo-button>
      <nemo-button
        variant="primary"
        .label=${word('save')}
        @click=${() => this.#save()}
      ></nemo-button>`;
    return html`<div
      part="json"
      class="region"
      @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event)}
    >
      <nemo-code-editor
        language="jsonc"
        flex="1"
        rows="8"
        tab-size="2"
        .label=${file.label ?? word('stored')}
        .readonly=${file.isReadOnly}
        .value=${live(text)}
        @input=${(event: Event) => this.#edit(event)}
      ></nemo-code-editor>
      ${problems.map((problem) => html`<p class=${problem.kind === 'unknown' ? 'muted' : 'failure'}>${describeProblem(problem)}</p>`)}
      <footer>
        <p role="status" class=${outcome?.isFailure ? 'failure' : 'muted'}>${outcome?.text}</p>
        ${file.isReadOnly ? nothing : buttons}
      </footer>
    </div>`;
  }
}
