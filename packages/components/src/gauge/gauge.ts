import { html, nothing, svg, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { trueUnlessFalse } from '../internal/attributes.js';
import { resolveColor, type Color } from '../internal/color.js';
import { dataState } from '../internal/data-state.js';
import { dataStateStyles } from '../internal/data-state.styles.js';
import { inlineStyle } from '../internal/inline-style.js';
import { shareOf, type Level } from '../internal/level.js';
import { ReadingElement } from '../internal/reading.js';
import { readingStyles } from '../internal/reading.styles.js';
import { toneStyles } from '../internal/tone.styles.js';
import { toNumber } from '../internal/values.js';
import { defineWords } from '../internal/words.js';
import { styles } from './gauge.styles.js';

const word = defineWords('gauge', { label: 'Gauge' });

/** The dial runs this many degrees, evenly to each side of straight up. */
const SWEEP = 240;
const RADIUS = 42;
const OUTER_RADIUS = 48.5;

/** The path of a part of the dial, between two shares of its length. */
function arc(from: number, to: number, radius = RADIUS): string {
  const point = (share: number): string => {
    const angle = ((share - 0.5) * SWEEP * Math.PI) / 180;
    return `${(radius * Math.sin(angle)).toFixed(2)} ${(-radius * Math.cos(angle)).toFixed(2)}`;
  };
  const isLong = Math.abs(to - from) * SWEEP > 180;
  return `M${point(from)}A${radius} ${radius} 0 ${+isLong} ${+(to > from)} ${point(to)}`;
}

/**
 * @summary One live figure on a dial, with bands for its warning and danger levels.
 * @tag nemo-gauge
 * @csspart track - The whole dial.
 * @csspart arc - The filled part.
 * @csspart figure - The value and its unit.
 * @csspart value - The value.
 * @csspart unit - The unit.
 * @csspart range - The two ends, written under the dial.
 * @csspart label - The label.
 * @csspart level - The sign that a level has been passed.
 * @cssproperty --nemo-gauge-size - The dial's width. Defaults to 176px.
 * @cssproperty --nemo-gauge-color - Colour of the arc below any level. Defaults to the first chart colour.
 * @fires nemo-retry - The reader asked for the data to be fetched again.
 */
export class NemoGauge extends ReadingElement {
  static override styles = [dataStateStyles, toneStyles, readingStyles, styles];

  /** The reading. One outside the range is written as it is, with the dial at its end. */
  @property({ type: Number }) value?: number;
  /** The value at the start of the dial. */
  @property({ type: Number }) min: number = 0;
  /** The value at its end. */
  @property({ type: Number }) max: number = 100;
  /** Colour of the arc below any level. */
  @property() color?: Color;
  /** Whether it is drawn as a card. Unset, it is one beside a stat. */
  @property({ converter: trueUnlessFalse }) bordered?: boolean;

  get #isBesideStat(): boolean {
    return Boolean(this.parentElement?.querySelector(':scope > nemo-stat'));
  }

  get #range(): [number, number] {
    return [toNumber(this.min) || 0, toNumber(this.max ?? 100)];
  }

  #renderBands(): unknown {
    const [warning, danger] = [toNumber(this.warningAt), toNumber(this.dangerAt)];
    const end = this.#range[danger < warning ? 0 : 1];
    const band = (level: Level, from: number, to: number): unknown => {
      if (Number.isNaN(from)) return nothing;
      const path = arc(shareOf(from, ...this.#range), shareOf(to, ...this.#range), OUTER_RADIUS);
      return svg`<path class="mark ${level}" d=${path} />`;
    };
    return [
      band('warning', warning, Number.isNaN(danger) ? end : danger),
      band('danger', danger, end),
    ];
  }

  protected override update(changed: PropertyValues): void {
    this.toggleAttribute('data-card', this.bordered ?? this.#isBesideStat);
    super.update(changed);
  }

  protected override render(): TemplateResult {
    const value = toNumber(this.value);
    const hasValue = !Number.isNaN(value);
    const state = dataState(this.status, hasValue);
    const level = this.levelOf(value);
    const label = this.label || level ? this.renderLabel(level) : nothing;
    if (state === 'failed') return html`${this.renderPlaceholder(state, 'block')}${label}`;

    const [min, max] = this.#range;
    const figure = this.figureOf(value);
    const style = inlineStyle({
      '--_length': String(figure[0].length),
      '--nemo-gauge-color': resolveColor(this.color),
      '--nemo-gauge-size': this.width == null ? undefined : '100%',
    });
    return html`<div
        class="dial ${state}"
        role=${hasValue ? 'meter' : 'group'}
        aria-label=${this.label || word('label')}
        aria-valuemin=${hasValue ? min : nothing}
        aria-valuemax=${hasValue ? max : nothing}
        aria-valuenow=${hasValue ? Math.min(max, Math.max(min, value)) : nothing}
        aria-valuetext=${hasValue ? figure.join(' ').trim() : nothing}
        ${style}
      >
        <svg viewBox="-50 -50 100 77" aria-hidden="true">
          <path part="track" d=${arc(0, 1)} />
          ${this.#renderBands()}
          <path
            part="arc"
            class=${level ?? ''}
            d=${hasValue ? arc(0, shareOf(value, min, max)) : ''}
          />
        </svg>
        ${this.renderFigure(value, state)}
        <div part="range">
          <span>${this.figureOf(min)[0]}</span><span>${this.figureOf(max)[0]}</span>
        </div>
      </div>
      ${label}${this.renderNotice(state)}`;
  }
}
