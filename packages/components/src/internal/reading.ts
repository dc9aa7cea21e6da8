import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { DataElement, type DataState } from './data-state.js';
import { formatValue, isTimeFormat, type ValueFormat } from './format.js';
import { glyph } from './glyph.js';
import { statusGlyphs } from './status-icons.js';
import { levelOf, levelWord, type Level } from './level.js';
import { isBlank, toNumber, toText } from './values.js';

/** Stands in for a value that is missing. */
const NO_VALUE = '–';

/** The base of elements that show one live figure: its label, format and alarm levels. */
export class ReadingElement extends DataElement {
  /** What is measured. */
  @property() label: string = '';
  /** Written after the figure. With the format `duration`, it is the unit that the value is in. */
  @property() unit?: string;
  /** How the value is written. Unset, numbers get thousands separators; use `text` for a year or an id. */
  @property() format?: ValueFormat;
  /** The exact number of decimals. */
  @property({ type: Number }) digits?: number;
  /** The value from which it shows a warning. */
  @property({ type: Number, attribute: 'warning-at' }) warningAt?: number;
  /** The value from which it shows danger. Set it below `warningAt` where low is bad. */
  @property({ type: Number, attribute: 'danger-at' }) dangerAt?: number;

  protected levelOf(value: unknown): Level | undefined {
    return levelOf(toNumber(value), this.warningAt, this.dangerAt);
  }

  /** The value as text, and apart from it the unit. */
  protected figureOf(value: unknown): [figure: string, unit: string] {
    if (isBlank(value)) return [NO_VALUE, ''];
    // Text such as `007` or `1.50` was written that way on purpose.
    const isPlainNumber = String(toNumber(value)) === String(value);
    const format = this.format ?? (isPlainNumber || this.digits != null ? 'number' : 'text');
    const { digits, unit } = this;
    if (format === 'relative') this.clock.tick();
    if (format === 'duration' || isTimeFormat(format))
      return [formatValue(value, { format, unit }), ''];
    const figure = formatValue(value, { format, digits });
    const [, amount, size] = (format === 'bytes' && /^(.+) (\w*B)$/.exec(figure)) || [];
    return amount ? [amount, size + toText(unit)] : [figure, toText(unit)];
  }

  /** The figure and its unit, or a skeleton of their size while the first value is on its way. */
  protected renderFigure(value: unknown, state: DataState): TemplateResult {
    if (state === 'loading')
      return html`<div part="figure">${this.renderPlaceholder(state, 'block')}</div>`;
    const [figure, unit] = this.figureOf(value);
    return html`<div part="figure">
      <bdi part="value">${figure}</bdi>${unit ? html`<bdi part="unit">${unit}</bdi>` : nothing}
    </div>`;
  }

  /** The label, with a sign after it when the value has passed a level. */
  protected renderLabel(level: Level | undefined): TemplateResult {
    const sign =
      level &&
      html`<span part="level" class=${level} role="img" aria-label=${levelWord(level)}
        >${glyph(statusGlyphs[level])}</span
      >`;
    return html`<div part="label"><span>${this.label}</span>${sign}</div>`;
  }
}
