import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { formatPercent } from '../internal/format.js';
import { inlineStyle } from '../internal/inline-style.js';
import { levelOf, levelWord, shareOf } from '../internal/level.js';
import { NemoElement } from '../internal/nemo-element.js';
import { toneStyles, type Tone } from '../internal/tone.styles.js';
import { toNumber } from '../internal/values.js';
import { defineWords } from '../internal/words.js';
import { styles } from './progress.styles.js';

const word = defineWords('progress', { label: 'Progress' });

/**
 * @summary A bar that shows how far along, or how full, something is.
 * @tag nemo-progress
 * @csspart label - The text above the bar.
 * @csspart value - The percentage.
 * @csspart track - The whole length.
 * @csspart bar - The filled part.
 * @cssproperty --nemo-progress-height - The bar's thickness. Defaults to 6px.
 */
export class NemoProgress extends NemoElement {
  static override styles = [toneStyles, styles];

  /** How much is done. What is not a number counts as 0. */
  @property({ type: Number }) value: number = 0;
  /** The value at which the bar is full. */
  @property({ type: Number }) max: number = 100;
  /** Text above the bar. */
  @property() label?: string;
  /** Writes the percentage at the end. */
  @property({ type: Boolean, attribute: 'show-value' }) showValue?: boolean;
  /** Shows that work is under way, with no measure of how far. */
  @property({ type: Boolean }) indeterminate?: boolean;
  /** The bar's colour. */
  @property() variant: Tone = 'primary';
  /** The value from which the bar takes the warning colour. */
  @property({ type: Number, attribute: 'warning-at' }) warningAt?: number;
  /** The value from which it takes the danger colour. Set it below `warningAt` where low is bad. */
  @property({ type: Number, attribute: 'danger-at' }) dangerAt?: number;

  protected override render(): TemplateResult {
    const { indeterminate, label } = this;
    const value = toNumber(this.value);
    const percent = shareOf(value, 0, toNumber(this.max ?? 100)) * 100;
    const level = levelOf(value, this.warningAt, this.dangerAt);
    // Rounding down keeps 100% for what is done; the sliver makes up for binary fractions.
    const text = formatPercent(Math.floor(percent + 1e-9));
    return html`${label ? html`<span part="label" aria-hidden="true">${label}</span>` : nothing}
      <div
        part="track"
        role="progressbar"
        aria-label=${label || word('label')}
        aria-valuenow=${indeterminate ? nothing : +percent.toFixed(2)}
        aria-valuetext=${level && !indeterminate ? `${text}, ${levelWord(level)}` : nothing}
      >
        <div
          part="bar"
          class="${level ?? this.variant} ${indeterminate ? 'indeterminate' : ''}"
          ${inlineStyle({ width: indeterminate ? undefined : `${percent}%` })}
        ></div>
      </div>
      ${
        this.showValue && !indeterminate
          ? html`<span part="value" aria-hidden="true">${text}</span>`
          : nothing
      }`;
  }
}
