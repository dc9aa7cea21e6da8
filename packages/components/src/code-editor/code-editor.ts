import type { Extension } from '@codemirror/state';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { trueUnlessFalse } from '../internal/attributes.js';
import { emitNative } from '../internal/events.js';
import type { Problem } from '../internal/form/form-control.js';
import { missing } from '../internal/form/missing.js';
import { ValueControl } from '../internal/form/value-control.js';
import { inlineStyle } from '../internal/inline-style.js';
import { defineWords } from '../internal/words.js';
import { styles } from './code-editor.styles.js';
import type { Editor, EditorSettings } from './editor.js';

const word = defineWords('code-editor', {
  name: 'Code',
  leave: 'Tab indents. To leave, press Escape and then Tab.',
  failed: 'The editor could not be loaded.',
});

const WIDEST_TAB = 16;

/**
 * @summary A highlighted code field, on CodeMirror, which is fetched when the first one is drawn.
 * Tab indents; Escape and then Tab leaves.
 * @tag nemo-code-editor
 * @configText default_value
 * @configAlias line_numbers line_number
 * @csspart label - The label.
 * @csspart field - The box.
 * @csspart message - The hint, or the problem.
 * @fires input - The user edited the code.
 * @fires change - The user left the editor after an edit.
 */
export class NemoCodeEditor extends ValueControl<string> {
  static override styles = styles;

  /** The code in it now. Setting it fires nothing. */
  @property() value: string = '';
  /** `css`, `go`, `hcl`, `html`, `javascript`, `json`, `jsonc`, `lua`, `markdown`, `python`, `rhai`, `rust`, `shell`, `sql`, `toml`, `typescript`, `xml` or `yaml`. Any other is plain text. */
  @property() language: string = 'plain';
  /** An example that shows while it is empty. */
  @property() placeholder?: string;
  /** Its height in lines, unless `height` or `flex` gives it more. */
  @property({ type: Number }) rows: number = 4;
  /** Whether lines are numbered. */
  @property({ attribute: 'line-number', converter: trueUnlessFalse }) lineNumber: boolean = true;
  /** Whether Ctrl+F opens find and replace. */
  @property({ converter: trueUnlessFalse }) searchable: boolean = true;
  /** Whether it takes more than one line. */
  @property({ attribute: 'multi-line', converter: trueUnlessFalse }) multiLine: boolean = true;
  /** The width of an indent. */
  @property({ type: Number, attribute: 'tab-size' }) tabSize: number = 4;
  /** Indents with tabs instead of spaces. */
  @property({ type: Boolean, attribute: 'hard-tabs' }) hardTabs?: boolean;
  /** Lets the code be read and copied, but not changed. */
  @property({ type: Boolean }) readonly?: boolean;

  /** Gives CodeMirror extensions of your own, such as completion. They win over the built-in ones. */
  @property({ attribute: false }) extensions?: () => Extension;

  @state() private editor?: Editor;
  @state() private hasFailed = false;
  #loading?: Promise<void>;
  #hasUnreportedEdit = false;

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // A mere move keeps the undo history.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.editor?.destroy();
      this.editor = undefined;
    });
  }

  override focus(): void {
    if (this.isDisabled) return;
    if (this.editor) this.editor.focus();
    else void this.updateComplete.then(() => this.editor?.focus());
  }

  protected override get control(): HTMLElement | null {
    return this.editor?.content ?? null;
  }

  protected override get surface(): HTMLElement {
    return this.renderRoot.querySelector('[part=field]')!;
  }

  protected override findProblem(): Problem | undefined {
    return this.required && !this.value ? missing('fillIn') : undefined;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.#loading;
    const isSettled = await super.getUpdateComplete();
    await this.editor?.highlighted;
    return isSettled;
  }

  protected override updated(_changed: PropertyValues): void {
    if (this.editor) this.editor.update(this.formValue!, this.#settings);
    else if (this.isConnected && !this.hasFailed) this.#loading ??= this.#load();
  }

  async #load(): Promise<void> {
    try {
      const { Editor } = await import('./editor.js');
      const parent = this.renderRoot.querySelector<HTMLElement>('.editor')!;
      if (this.isConnected) this.editor = new Editor(parent, (text) => this.#onEdit(text));
    } catch (error) {
      this.hasFailed = true;
      console.warn(word('failed'), error);
    }
    this.#loading = undefined;
  }

  get #settings(): EditorSettings {
    return {
      language: String(this.language ?? ''),
      extensions: this.extensions,
      lineNumbers: this.lineNumber,
      searchable: this.searchable,
      multiLine: this.multiLine,
      tabSize: Math.min(Math.max(Math.round(this.tabSize) || 4, 1), WIDEST_TAB),
      hardTabs: Boolean(this.hardTabs),
      readonly: Boolean(this.readonly),
      disabled: this.isDisabled,
      placeholder: this.placeholder ?? '',
      attributes: {
        'aria-label': this.controlName ?? word('name'),
        'aria-describedby': this.multiLine ? 'message leave' : 'message',
        'aria-multiline': String(Boolean(this.multiLine)),
        'aria-required': String(Boolean(this.required)),
        ...(this.isDisabled ? {} : { tabindex: '0' }),
      },
    };
  }

  #onEdit(text: string): void {
    this.value = text;
    this.#hasUnreportedEdit = true;
    this.markEdited();
    emitNative(this, 'input');
  }

  #onFocusOut(): void {
    if (this.#hasUnreportedEdit) emitNative(this, 'change');
    this.#hasUnreportedEdit = false;
  }

  protected override render(): TemplateResult {
    const failure = this.hasFailed
      ? html`<p class="muted" role="alert">${word('failed')}</p>`
      : nothing;
    return html`${this.renderLabel(() => this.focus())}
      <div
        part="field"
        dir="ltr"
        aria-disabled=${this.isDisabled ? 'true' : nothing}
        ${inlineStyle({ '--_rows': String((this.multiLine && this.rows) || 1) })}
        @input=${(event: Event) => event.stopPropagation()}
        @focusout=${this.#onFocusOut}
      >
        <div class="editor"></div>
        ${this.editor ? nothing : html`<pre>${this.formValue}</pre>`}
      </div>
      <span id="leave" hidden>${word('leave')}</span>
      ${failure}${this.renderMessage()}`;
  }
}
