import { html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { emitNative } from '../internal/events.js';
import { ValueControl } from '../internal/form/value-control.js';
import { inlineStyle } from '../internal/inline-style.js';
import { toNumber } from '../internal/values.js';
import { styles } from './slider.styles.js';

function numberOr(value: unknown, fallback: number): number {
  const number = toNumber(value);
  return Number.isNaN(number) ? fallback : number;
}

/**
 * @summary A number picked along a track. A value that arrives during a drag does not move it.
 * @tag nemo-slider
 * @csspart label - The label.
 * @csspart value - The number, shown with a label or `showValue`.
 * @csspart control - The native range input.
 * @csspart message - The hint, or the problem.
 * @fires input - The user moved it.
 * @fires change - The user let go, or pressed a key.
 */
export class NemoSlider extends ValueControl<number> {
  static override styles = styles;

  /** Where it is. A value outside the range shows at the nearer end. */
  @property({ type: Number }) value: number = 0;
  /** The lowest value. */
  @property({ type: Number }) min: number = 0;
  /** The highest value. */
  @property({ type: Number }) max: number = 100;
  /** The distance between values. */
  @property({ type: Number }) step: number = 1;
  /** Text after the number, such as `%`. */
  @property() unit?: string;
  /** Shows the number even with no label. */
  @property({ type: Boolean, attribute: 'show-value' }) showValue?: boolean;

  /** Where the user's hand is, from the first move until release. */
  @state() private held?: number;

  protected override get control(): HTMLInputElement | null {
    return this.renderRoot?.querySelector('#control');
  }

  protected override get formValue(): string {
    return String(this.#position);
  }

  protected override restoreValue(text: string): void {
    this.value = numberOr(text, 0);
  }

  protected override findProblem(): undefined {
    return undefined;
  }

  get #range(): [min: number, max: number] {
    const min = numberOr(this.min, 0);
    return [min, Math.max(min, numberOr(this.max, 100))];
  }

  get #position(): number {
    const [min, max] = this.#range;
    return Math.min(max, Math.max(min, this.held ?? numberOr(this.value, min)));
  }

  #onInput(): void {
    this.value = this.held = this.control!.valueAsNumber;
    this.markEdited();
  }

  /** Also runs without a `change`, when a drag ends where it began. */
  #release(): void {
    this.value = this.held ?? this.value;
    this.held = undefined;
  }

  #onChange(): void {
    this.#release();
    emitNative(this, 'change');
  }

  protected override render(): TemplateResult {
    const [min, max] = this.#range;
    const position = this.#position;
    const share = max > min ? (position - min) / (max - min) : 0;
    const number = position.toLocaleString(undefined, { maximumFractionDigits: 6 });
    const gap = /^[%°]/.test(this.unit ?? '') ? '' : ' ';
    const text = this.unit ? `${number}${gap}${this.unit}` : number;
    const heading = html`<div class="heading">
      ${this.renderLabel()}<span part="value" class="muted" aria-hidden="true">${text}</span>
    </div>`;
    return html`${this.label || this.showValue ? heading : nothing}
      <input
        id="control"
        part="control"
        type="range"
        min=${min}
        max=${max}
        step=${this.step > 0 ? this.step : 'any'}
        aria-label=${this.controlName ?? nothing}
        aria-describedby="message"
        aria-valuetext=${this.unit ? text : nothing}
        ?disabled=${this.isDisabled}
        .value=${live(String(position))}
        ${inlineStyle({ '--_share': String(share) })}
        @input=${this.#onInput}
        @change=${this.#onChange}
        @pointerup=${this.#release}
        @pointercancel=${this.#release}
        @blur=${this.#release}
      />
      ${this.renderMessage()}`;
  }
}
