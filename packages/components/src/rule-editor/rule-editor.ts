import { compileRules, type RulesResult, type ThemeDiagnostic } from '@nemo-web/themes/rules';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { NemoCodeEditor } from '../code-editor/code-editor.js';
import { trueUnlessFalse } from '../internal/attributes.js';
import { emit } from '../internal/events.js';
import { NemoElement } from '../internal/nemo-element.js';
import { describeProblem, readRules } from '../internal/rules/read.js';
import type { RuleSource } from '../internal/rules/rules.js';
import { saveFile } from '../internal/save-file.js';
import { toRows } from '../internal/values.js';
import { defineWords } from '../internal/words.js';
import type { TileMapVariant } from '../tile-map/tile-map.js';
import { placeTiles, type Tile } from '../tile-map/tiles.js';
import { Calculator } from './calculator.js';
import { renderReference } from './reference.js';
import { styles } from './rule-editor.styles.js';
import { sampleRules, sampleTiles } from './sample.js';

const word = defineWords('rule-editor', {
  name: 'Rules',
  preview: 'Preview',
  load: 'Load JSON',
  save: 'Save JSON',
  line: 'Line {line}, column {column}: {message}',
  unknownField: 'Nothing in the preview has the field "{field}".',
});

/** More than any rule file, so that the reader is the one to name the limit. */
const READ_LIMIT = 4 * 1024 * 1024;

const isError = ({ severity }: ThemeDiagnostic): boolean => severity === 'error';

/**
 * @summary Edits a rule theme as JSON, with a live preview, load and save, the syntax and a key-top colour calculator.
 * @tag nemo-rule-editor
 * @csspart preview - The tile map.
 * @csspart editor - The code editor.
 * @csspart problems - The list of faults.
 * @csspart reference - The syntax reference.
 * @csspart calculator - The colour calculator.
 * @fires change - The user typed or loaded rules that have no error. `detail.value` and `rules` are their text.
 */
export class NemoRuleEditor extends NemoElement {
  static override styles = styles;

  /** The rules to edit: their JSON, or the URL of their file. It follows each edit that has no error. */
  @property() rules?: RuleSource;
  /** The tiles or rows to preview them on. Unset, a few keys. */
  @property({ type: Array }) tiles?: (Tile | string)[];
  /** How the preview is drawn. */
  @property() variant: TileMapVariant = 'keys';
  /** Whether there is a preview. Turn it off where the rules are bound to something on the page. */
  @property({ converter: trueUnlessFalse }) preview: boolean = true;

  @state() private draft = '';
  @state() private result?: RulesResult;
  /** The last text that could be read, which the preview keeps while the draft is broken. */
  @state() private previewed?: string;
  /** Why the file that the user picked was not loaded. */
  @state() private refusal?: ThemeDiagnostic;
  readonly #calculator = new Calculator(this);
  #reading?: Promise<void>;
  #reported?: string;

  /** What is in the editor, errors and all. */
  get text(): string {
    return this.draft;
  }

  /** Saves the text as a file named after the theme. */
  save(): void {
    const name = this.result?.theme?.name ?? 'rules';
    saveFile(new Blob([this.draft], { type: 'application/json' }), `${name}.json`);
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.#reading;
    return super.getUpdateComplete();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    const isOwnEdit = this.rules !== undefined && this.rules === this.#reported;
    if (!this.hasUpdated || (changed.has('rules') && !isOwnEdit)) {
      this.#reported = undefined;
      this.#show(readRules(this, this.rules || sampleRules), ({ text }) => (this.draft = text));
    }
  }

  /** Shows a result unless a newer one has been asked for by then. */
  #show(coming: Promise<RulesResult>, then: (result: RulesResult) => void): void {
    const reading = coming.then((result) => {
      if (reading !== this.#reading) return;
      this.result = result;
      this.refusal = undefined;
      if (result.theme) this.previewed = result.text;
      then(result);
    });
    this.#reading = reading;
  }

  #edit(text: string): void {
    this.draft = text;
    this.#show(compileRules(text), ({ diagnostics }) => {
      if (diagnostics.some(isError)) return;
      this.rules = this.#reported = text;
      emit(this, 'change', { value: text }, { bubbles: true });
    });
  }

  async #load(event: Event): Promise<void> {
    const picker = event.target as HTMLInputElement;
    const file = picker.files?.[0];
    if (!file) return;
    const bytes = new Uint8Array(await file.slice(0, READ_LIMIT).arrayBuffer());
    // Or the same file could not be picked again.
    picker.value = '';
    const { theme, diagnostics, text } = await compileRules(bytes, { file: file.name });
    // The wrong file must not cost the user what they have typed.
    if (theme) this.#edit(text);
    else this.refusal = diagnostics[0];
  }

  get #tiles(): (Tile | string)[] {
    return this.tiles ?? sampleTiles;
  }

  #renderProblems(): TemplateResult {
    const { theme, diagnostics = [] } = this.result ?? {};
    const problems = [this.refusal ?? [], diagnostics].flat().map((problem) => {
      const { line, column = 1, message, severity } = problem;
      const isHere = line && problem !== this.refusal;
      const text = isHere ? word('line', { line, column, message }) : describeProblem(problem);
      return html`<p class=${severity}>${text}</p>`;
    });
    // The sample is not the user's data, so it says nothing of which fields there are.
    const items = placeTiles(toRows(this.tiles), undefined, 'id').map(({ item }) => item);
    const missing = (items.length > 0 && theme?.missingFields(items)) || [];
    return html`<div part="problems" role="status">
      ${problems}${missing.map((field) => html`<p>${word('unknownField', { field })}</p>`)}
    </div>`;
  }

  #renderPreview(): TemplateResult | typeof nothing {
    if (!this.preview) return nothing;
    return html`<nemo-tile-map
      part="preview"
      .accessibleLabel=${word('preview')}
      .tiles=${this.#tiles}
      .variant=${this.variant}
      .rules=${this.previewed}
      @nemo-problem=${(event: Event) => {
        // They are listed here already.
        event.preventDefault();
        event.stopPropagation();
      }}
    ></nemo-tile-map>`;
  }

  protected override render(): TemplateResult {
    const keepInside = (event: Event): void => event.stopPropagation();
    const pick = (): void => this.renderRoot.querySelector<HTMLElement>('[type=file]')!.click();
    return html`${this.#renderPreview()}
      <div class="columns" @input=${keepInside}>
        <div class="main">
          <nemo-code-editor
            part="editor"
            language="json"
            rows="16"
            tab-size="2"
            .accessibleLabel=${word('name')}
            .value=${this.draft}
            @input=${(event: Event) => this.#edit((event.target as NemoCodeEditor).value)}
          ></nemo-code-editor>
          ${this.#renderProblems()}
        </div>
        <div class="side">
          <div class="buttons">
            <nemo-button icon="folder-open" .label=${word('load')} @click=${pick}></nemo-button>
            <nemo-button icon="download" .label=${word('save')} @click=${this.save}></nemo-button>
            <input type="file" accept=".json,application/json" hidden @change=${this.#load} />
          </div>
          ${renderReference()}${this.#calculator.render()}
        </div>
      </div>`;
  }
}
