import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { emit, isComposing } from '../internal/events.js';
import { submitImplicitly } from '../internal/form/implicit-submit.js';
import { TextControl } from '../internal/form/text-control.js';
import { namedIcon } from '../internal/named-icon.js';
import { hasSlotted } from '../internal/slots.js';
import { styles } from './input.styles.js';

export type InputType = 'text' | 'email' | 'password' | 'number' | 'search' | 'tel' | 'url';

/**
 * @summary A one-line text field. In a config, `on-change` fires on Enter only.
 * @tag nemo-input
 * @configEvent change nemo-submit
 * @slot end - Buttons at the end of the field. Give them before the first render.
 * @csspart label - The label.
 * @csspart field - The box.
 * @csspart input - The native input.
 * @csspart message - The hint, or the problem.
 * @fires input - The user edited the text.
 * @fires change - The user finished an edit, by leaving the field or with Enter.
 * @fires nemo-submit - The user pressed Enter. `detail.value` is the text. Cancel it to keep the form from submitting.
 */
export class NemoInput extends TextControl {
  static override styles = styles;

  /** The kind of text. Unset, it is `text`. */
  @property() type?: InputType;
  /** An example that shows while it is empty. */
  @property() placeholder?: string;
  /** The name of an icon to draw before the text. */
  @property() icon?: string;
  /** Muted text at the end of the field, such as a unit. */
  @property() suffix?: string;
  /** A regular expression that the whole text must match. */
  @property() pattern?: string;
  /** The fewest characters that are valid. */
  @property({ type: Number }) minlength?: number;
  /** The most characters that can be typed. */
  @property({ type: Number }) maxlength?: number;
  /** The lowest valid number. */
  @property({ type: Number }) min?: number;
  /** The highest valid number. */
  @property({ type: Number }) max?: number;
  /** The step between valid numbers. Unset, any number is valid. */
  @property({ type: Number }) step?: number;

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || isComposing(event)) return;
    const { value } = this;
    if (!emit(this, 'nemo-submit', { value }, { cancelable: true })) return;
    // The page's own key listeners and the native `change` come first.
    setTimeout(() => event.defaultPrevented || (this.form && submitImplicitly(this.form)));
  }

  #renderEnd(): TemplateResult | typeof nothing {
    if (!this.suffix && !hasSlotted(this, 'end')) return nothing;
    return html`<span class="muted">${this.suffix}</span><slot name="end"></slot>`;
  }

  protected override render(): TemplateResult {
    const { type, placeholder, pattern, minlength, maxlength, min, max } = this;
    const step = this.step ?? (type === 'number' ? 'any' : undefined);
    // prettier-ignore
    return html`${this.renderLabel()}<div part="field">${namedIcon(this.icon)}<input
      id="control"
      part="input"
      aria-describedby="message"
      ${this.attributesWith({ type, placeholder, pattern, minlength, maxlength, min, max, step })}
      .value=${live(this.formValue)}
      @input=${this.onInput}
      @change=${this.onChange}
      @keydown=${this.#onKeyDown}
    />${this.#renderEnd()}</div>${this.renderMessage()}`;
  }
}
