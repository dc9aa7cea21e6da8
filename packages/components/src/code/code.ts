import { html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import check from '../generated/glyphs/check.js';
import copy from '../generated/glyphs/copy.js';
import x from '../generated/glyphs/x.js';
import { trueUnlessFalse } from '../internal/attributes.js';
import { copyText } from '../internal/clipboard.js';
import { emit } from '../internal/events.js';
import { glyph } from '../internal/glyph.js';
import { iconButtonStyles } from '../internal/icon-button.js';
import { inlineStyle } from '../internal/inline-style.js';
import { NemoElement } from '../internal/nemo-element.js';
import { ownText, textChanges } from '../internal/own-text.js';
import { ChildrenController } from '../internal/children.js';
import { toText } from '../internal/values.js';
import { visuallyHidden } from '../internal/visually-hidden.js';
import { defineWords } from '../internal/words.js';
import { styles } from './code.styles.js';
import type { highlight, Piece } from './highlight.js';
import { grammarFor, loadGrammar } from './languages.js';

const word = defineWords('code', {
  label: 'Code',
  copy: 'Copy the code',
  copied: 'Copied',
  failed: 'Could not copy',
});

/** Longer code, or code with a longer line, stays plain: colouring it would hold up the page. */
const MAX_HIGHLIGHTED = 100_000;
const MAX_LINE = 5000;
const FEEDBACK_MILLISECONDS = 2000;

/** The highlighter for each grammar that has arrived, so that later code draws with no flicker. */
const highlighters = new Map<string, typeof highlight>();

function renderPiece([text, role]: Piece): unknown {
  return role ? html`<span class=${role}>${text}</span>` : text;
}

function renderLines(pieces: Piece[]): TemplateResult {
  const lines: Piece[][] = [[]];
  for (const [text, role] of pieces) {
    text.split('\n').forEach((part, index) => {
      if (index > 0) lines.push([]);
      if (part) lines.at(-1)!.push([part, role]);
    });
  }
  const gutter = inlineStyle({ '--_digits': String(String(lines.length).length) });
  const rows = lines.map((line) => html`<span class="line">${line.map(renderPiece)}</span>`);
  return html`<span ${gutter}>${rows}</span>`;
}

/**
 * @summary A block of code, with colours and a copy button. A language is fetched on first use.
 * @tag nemo-code
 * @configText content
 * @configAlias lang language
 * @csspart title - The row above the code.
 * @csspart code - The scrolling block.
 * @csspart copy - The copy button.
 * @cssproperty --nemo-code-background - Defaults to `--nemo-color-surface`.
 * @cssproperty --nemo-code-color - Colour of plain code. Tokens take `--nemo-syntax-*`.
 * @fires nemo-copy - The user copied the code.
 */
export class NemoCode extends NemoElement {
  static override styles = [iconButtonStyles, visuallyHidden, styles];

  /** The code. Unset, it is the element's own text. */
  @property() content?: string;
  /** Such as `json`, `yaml`, `xml`, `hcl`, `bash`, `sql`, `js`, `python`, `rust` or `go`. */
  @property() language?: string;
  /** A caption, such as a file name. */
  @property() override title: string = '';
  /** Numbers the lines. */
  @property({ type: Boolean, attribute: 'line-numbers' }) lineNumbers?: boolean;
  /** Wraps long lines instead of scrolling. */
  @property({ type: Boolean, reflect: true }) wrap?: boolean;
  /** Shows the copy button. */
  @property({ converter: trueUnlessFalse }) copyable: boolean = true;

  @state() private outcome?: 'copied' | 'failed';
  #timer?: ReturnType<typeof setTimeout>;
  #loading?: { grammar: string; done: Promise<void> };

  constructor() {
    super();
    new ChildrenController(this, textChanges);
  }

  get #code(): string {
    return this.content == null ? ownText(this) : toText(this.content);
  }

  async #load(grammar: string): Promise<void> {
    try {
      const [module] = await Promise.all([import('./highlight.js'), loadGrammar(grammar)]);
      highlighters.set(grammar, module.highlight);
      this.requestUpdate();
    } catch (error) {
      console.warn(`The colours for ${grammar} could not be fetched.`, error);
    }
  }

  async #copy(): Promise<void> {
    const copied = await copyText(this.#code);
    this.outcome = copied ? 'copied' : 'failed';
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => (this.outcome = undefined), FEEDBACK_MILLISECONDS);
    if (copied) emit(this, 'nemo-copy');
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.#loading?.done;
    return super.getUpdateComplete();
  }

  #renderCode(): unknown {
    const code = this.#code.replace(/\r\n?/g, '\n').replace(/\n$/, '');
    const isSmall =
      code.length <= MAX_HIGHLIGHTED && code.split('\n').every(({ length }) => length <= MAX_LINE);
    const grammar = isSmall ? grammarFor(this.language, code) : undefined;
    const highlighter = grammar && highlighters.get(grammar);
    if (grammar && !highlighter && this.#loading?.grammar !== grammar) {
      this.#loading = { grammar, done: this.#load(grammar) };
    }
    return guard([code, grammar, highlighter, this.lineNumbers], () => {
      const pieces: Piece[] = highlighter ? highlighter(code, grammar) : [[code]];
      return this.lineNumbers ? renderLines(pieces) : pieces.map(renderPiece);
    });
  }

  #renderCopy(): TemplateResult {
    const icon = this.outcome ? { copied: check, failed: x }[this.outcome] : copy;
    return html`<button
        class="icon-button"
        part="copy"
        aria-label=${word('copy')}
        title=${word(this.outcome ?? 'copy')}
        @click=${this.#copy}
      >
        ${glyph(icon)}
      </button>
      <span class="visually-hidden" role="status">${this.outcome && word(this.outcome)}</span>`;
  }

  protected override render(): TemplateResult {
    const label = this.title || word('label');
    // prettier-ignore
    const block = html`<pre part="code" dir="ltr" tabindex="0" role="group" aria-label=${label}><code>${this.#renderCode()}</code></pre>`;
    return html`${this.title ? html`<div part="title">${this.title}</div>` : nothing}${block}
    ${this.copyable ? this.#renderCopy() : nothing}`;
  }
}
