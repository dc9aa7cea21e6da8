import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { cellDeclarations, guessFormat, renderCell } from '../internal/cell.js';
import { DataCard } from '../internal/data-card.js';
import { dataState } from '../internal/data-state.js';
import { inlineStyle } from '../internal/inline-style.js';
import { UrlGate } from '../internal/url-gate.js';
import { isBlank, readerOf, toText } from '../internal/values.js';
import { styles } from './detail.styles.js';
import {
  recordOf,
  resolveSections,
  type DetailField,
  type DetailFields,
  type DetailSection,
} from './sections.js';

/**
 * @summary One record as labelled fields, in sections.
 * @tag nemo-detail
 * @slot actions - Controls at the end of the title row.
 * @csspart section-title - The heading of each section.
 * @csspart label - The label of each field.
 * @csspart value - The value of each field.
 * @fires nemo-url - A link is about to be drawn. Cancel it to leave plain text, or change `detail.url`.
 * @fires nemo-retry - The reader asked for the data to be fetched again.
 */
export class NemoDetail extends DataCard {
  static override styles = styles;

  /** The record. Of a list, the first is shown. */
  @property({ type: Object }) data?: unknown;
  /** The fields: a list like a table's columns, or `{ "Label": "key" }`. Unset, they follow the data. */
  @property({ type: Object }) fields?: DetailFields;
  /** Groups of fields, each `{ title, fields }`, after those of `fields`. */
  @property({ type: Array }) sections?: DetailSection[];

  readonly #urls = new UrlGate(this);

  #renderField(field: DetailField, record: unknown): TemplateResult {
    const value = field.value ? field.value(record) : readerOf(field.key)(record);
    const format = field.format || guessFormat(field, isBlank(value) ? [] : [value]);
    if (format === 'relative') this.clock.tick();
    const context = { urls: this.#urls };
    return html`<div class="field">
      <dt part="label">${toText(field.label ?? field.key)}</dt>
      <dd part="value" ${inlineStyle(cellDeclarations(field.style?.(value, record)))}>
        ${renderCell(value, record, { ...field, format }, context)}
      </dd>
    </div>`;
  }

  #renderSections(record: unknown): TemplateResult[] {
    return resolveSections(this.fields, this.sections, record).map(
      ({ title, fields }) =>
        html`<section>
          ${title ? html`<h3 part="section-title">${title}</h3>` : nothing}
          <dl>${fields.map((field) => this.#renderField(field, record))}</dl>
        </section>`,
    );
  }

  protected override render(): TemplateResult {
    const record = recordOf(this.data);
    const state = dataState(this.status, !isBlank(record));
    const content = isBlank(record)
      ? this.renderPlaceholder(state, 'rows')
      : this.#renderSections(record);
    return html`${this.renderHeader(nothing)}
      <div class="body ${state}" tabindex=${this.height || this.scrolls ? 0 : nothing}>
        ${content}
      </div>
      ${this.renderNotice(state)}`;
  }
}
