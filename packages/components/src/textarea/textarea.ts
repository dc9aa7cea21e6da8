import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { TextControl } from '../internal/form/text-control.js';
import { inlineStyle } from '../internal/inline-style.js';
import { styles } from './textarea.styles.js';

/**
 * @summary A text field of several lines, which can grow with its text.
 * @tag nemo-textarea
 * @configText default_value
 * @csspart label - The label.
 * @csspart field - The box.
 * @csspart input - The native textarea.
 * @csspart message - The hint, or the problem.
 * @fires input - The user edited the text.
 * @fires change - The user left the field after an edit.
 */
export class NemoTextarea extends TextControl {
  static override styles = styles;

  /** An example that shows while it is empty. */
  @property() placeholder?: string;
  /** Its height in lines, unless it grows. */
  @property({ type: Number }) rows: number = 4;
  /** Makes it grow with its text, from this many lines. */
  @property({ type: Number, attribute: 'auto-grow-min' }) autoGrowMin?: number;
  /** Makes it grow with its text, up to this many lines. */
  @property({ type: Number, attribute: 'auto-grow-max' }) autoGrowMax?: number;
  /** The fewest characters that are valid. */
  @property({ type: Number }) minlength?: number;
  /** The most characters that can be typed. */
  @property({ type: Number }) maxlength?: number;

  /** What a subclass draws in the box, beside the text. */
  protected renderToolbar(): TemplateResult | typeof nothing {
    return nothing;
  }

  /** An unseen copy of the text sets the height, so nothing is measured and it works while hidden. */
  #renderMirror(): TemplateResult {
    const limit = inlineStyle({ '--_lines': String(this.autoGrowMax || 9999) });
    // The space gives a last, empty line its height.
    return html`<div class="mirror" .textContent=${`${this.formValue} `} ${limit}></div>`;
  }

  protected override render(): TemplateResult {
    const { placeholder, minlength, maxlength } = this;
    const grows = Boolean(this.autoGrowMin || this.autoGrowMax);
    const rows = grows ? this.autoGrowMin || 1 : this.rows;
    return html`${this.renderLabel()}
      <div part="field">
        <div class="text">
          <textarea
            id="control"
            part="input"
            aria-describedby="message"
            ${this.attributesWith({ rows, placeholder, minlength, maxlength })}
            .value=${live(this.formValue)}
            @input=${this.onInput}
            @change=${this.onChange}
          ></textarea>
          ${grows ? this.#renderMirror() : nothing}
        </div>
        ${this.renderToolbar()}
      </div>
      ${this.renderMessage()}`;
  }
}
