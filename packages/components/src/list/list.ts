import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { DataElement, dataState } from '../internal/data-state.js';
import { dataStateStyles } from '../internal/data-state.styles.js';
import { ChildrenController } from '../internal/children.js';
import { isRecord, toRows, toText } from '../internal/values.js';
import { styles } from './list.styles.js';

export interface ListEntry {
  label: string;
  description?: string;
  value?: string | number;
  icon?: string;
}

function renderEntry(entry: unknown): TemplateResult {
  const fields = isRecord(entry) ? entry : {};
  const label = fields.label ?? fields.title ?? fields.name ?? fields.text;
  return html`<nemo-list-item
    part="item"
    .label=${toText(label ?? entry)}
    .description=${toText(fields.description)}
    .value=${label == null ? '' : toText(fields.value)}
    .icon=${toText(fields.icon)}
  ></nemo-list-item>`;
}

/**
 * @summary Rows of text or of any content. For thousands of rows, or selection, use a table.
 * @tag nemo-list
 * @configAlias scroll scrollable
 * @slot - `<nemo-list-item>` children.
 * @csspart list - The column of rows.
 * @csspart item - A row drawn from `items`.
 * @fires nemo-retry - The reader asked for the data to be fetched again.
 */
export class NemoList extends DataElement {
  static override styles = [dataStateStyles, styles];

  /** Rows of text, or `{ label, description, value, icon }`. They come before any children. */
  @property({ type: Array }) items?: (string | ListEntry)[];
  /** Draws a line between rows. */
  @property({ type: Boolean, reflect: true }) divided?: boolean;
  /** What the list holds, for screen readers. */
  @property() label?: string;

  constructor() {
    super();
    new ChildrenController(this);
  }

  protected override render(): TemplateResult {
    const entries = toRows(this.items);
    const hasRows = entries.length + this.childElementCount > 0;
    const state = dataState(this.status, hasRows);
    return html`${this.renderPlaceholder(state, 'rows')}
      <div
        part="list"
        role="list"
        class=${state}
        aria-label=${this.label || nothing}
        ?hidden=${!hasRows}
      >
        ${entries.map(renderEntry)}<slot></slot>
      </div>
      ${this.renderNotice(state)}`;
  }
}
