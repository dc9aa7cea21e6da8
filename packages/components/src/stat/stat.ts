import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import arrowDown from '../generated/glyphs/arrow-down.js';
import arrowUp from '../generated/glyphs/arrow-up.js';
import type { Declarations } from '../internal/box.js';
import { resolveColor, type Color } from '../internal/color.js';
import { dataState } from '../internal/data-state.js';
import { dataStateStyles } from '../internal/data-state.styles.js';
import { formatValue, type ValueFormat } from '../internal/format.js';
import { glyph } from '../internal/glyph.js';
import { inlineStyle } from '../internal/inline-style.js';
import { ReadingElement } from '../internal/reading.js';
import { readingStyles } from '../internal/reading.styles.js';
import { Rules, type RuleSource } from '../internal/rules/rules.js';
import { toneStyles } from '../internal/tone.styles.js';
import { isBlank, toNumber, toText } from '../internal/values.js';
import { defineWords } from '../internal/words.js';
import { HEIGHT, sparklinePaths, toSeries, WIDTH } from './sparkline.js';
import { styles } from './stat.styles.js';

export type StatDirection = 'up' | 'down' | 'none';

const word = defineWords('stat', { up: 'Up {amount}', down: 'Down {amount}' });

/**
 * @summary A card with one figure, how it has changed, and a sparkline of where it has been.
 * @tag nemo-stat
 * @configText value
 * @configAlias data sparkline
 * @csspart label - The label.
 * @csspart level - The sign that a level has been passed.
 * @csspart figure - The value and its unit.
 * @csspart value - The value.
 * @csspart unit - The unit.
 * @csspart footnote - The change and the caption.
 * @csspart change - The arrow and the amount.
 * @csspart sparkline - The small chart.
 * @cssproperty --nemo-stat-color - Colour of the sparkline. Defaults to a chart colour, by its place.
 * @fires nemo-problem - `rules` has a fault. `detail` is the diagnostic. Cancel it to keep it out of the console.
 * @fires nemo-retry - The reader asked for the data to be fetched again.
 */
export class NemoStat extends ReadingElement {
  static override styles = [dataStateStyles, toneStyles, readingStyles, styles];

  /** The figure, or any short text. Unset, it is the last number of the sparkline. */
  @property() value?: number | string;
  /** How much it has changed: a number, or text such as `+4.2%`. Its sign picks the arrow. */
  @property() change?: number | string;
  /** Written after a change that is a number. */
  @property({ attribute: 'change-unit' }) changeUnit?: string;
  /** How a change that is a number is written. Unset, as a plain number. */
  @property({ attribute: 'change-format' }) changeFormat?: ValueFormat;
  /** Which way is good news, and so green. For latency or errors it is `down`. */
  @property() good: StatDirection = 'up';
  /** Small text after the change, such as "vs 1 h ago". */
  @property() caption?: string;
  /** Past values, oldest first: numbers, or rows. */
  @property({ type: Array }) sparkline?: unknown[];
  /** The field or path that holds the number in each row. Unset, it is the first that has one. */
  @property() field?: string;
  /** Colour of the sparkline. */
  @property() color?: Color;
  /** A rule theme that colours the card by `value`, `label`, `unit`, `change` or `caption`: its JSON, its list of rules, or the URL of its file. */
  @property() rules?: RuleSource;

  readonly #rules = new Rules(this);
  #paths?: ReturnType<typeof sparklinePaths>;
  #latest?: number;

  get #shownValue(): number | string | undefined {
    return isBlank(this.value) ? this.#latest : this.value;
  }

  protected override hostStyles(): Declarations {
    const { label, unit, change, caption } = this;
    const item = { value: this.#shownValue, label, unit, change, caption };
    return { ...super.hostStyles(), ...this.#rules.coloring?.card(item) };
  }

  protected override affectsStyles(name: PropertyKey): boolean {
    return name === 'rules' || Boolean(this.rules) || super.affectsStyles(name);
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.#rules.pending;
    return super.getUpdateComplete();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (!changed.has('sparkline') && !changed.has('field')) return;
    const series = toSeries(this.sparkline, toText(this.field));
    this.#paths = sparklinePaths(series);
    this.#latest = series.findLast((value) => !Number.isNaN(value));
  }

  #renderChange(): TemplateResult | typeof nothing {
    if (isBlank(this.change)) return nothing;
    const written = toText(this.change).trim().replace('−', '-');
    const number = toNumber(written);
    const options = { format: this.changeFormat ?? 'number', unit: this.changeUnit };
    const amount = Number.isNaN(number)
      ? written.replace(/^[-+]\s*/, '')
      : formatValue(Math.abs(number), options);
    const sign = Math.sign(parseFloat(written.replace(/[^-\d.]/g, '')));
    if (!sign) return html`<span part="change"><bdi>${amount}</bdi></span>`;

    const direction = sign > 0 ? 'up' : 'down';
    const tone = this.good === 'none' ? '' : direction === this.good ? 'success' : 'danger';
    return html`<span
      part="change"
      class=${tone}
      role="img"
      aria-label=${word(direction, { amount })}
      >${glyph(sign > 0 ? arrowUp : arrowDown)}<bdi>${amount}</bdi></span
    >`;
  }

  #renderSparkline(): TemplateResult | typeof nothing {
    if (!this.#paths) return nothing;
    return html`<svg
      part="sparkline"
      viewBox="0 0 ${WIDTH} ${HEIGHT}"
      preserveAspectRatio="none"
      aria-hidden="true"
      ${inlineStyle({ color: resolveColor(this.color) })}
    >
      <linearGradient id="wash" x2="0" y2="1">
        <stop stop-color="currentColor" stop-opacity="0.25" />
        <stop stop-color="currentColor" stop-opacity="0" offset="1" />
      </linearGradient>
      <path d=${this.#paths.area} fill="url(#wash)" />
      <path d=${this.#paths.line} class="line" />
    </svg>`;
  }

  protected override render(): TemplateResult {
    const value = this.#shownValue;
    const state = dataState(this.status, !isBlank(value));
    const label = this.renderLabel(this.levelOf(value));
    if (state === 'failed') return html`${label}${this.renderPlaceholder(state, 'block')}`;

    const caption = (state === 'empty' && this.emptyText) || this.caption;
    return html`${label}
      <div class="body ${state}">
        <div class="text">
          ${this.renderFigure(value, state)}
          <div part="footnote" ?hidden=${isBlank(this.change) && !caption}>
            ${this.#renderChange()}<span>${caption}</span>
          </div>
        </div>
        ${this.#renderSparkline()}
      </div>
      ${this.renderNotice(state)}`;
  }
}
