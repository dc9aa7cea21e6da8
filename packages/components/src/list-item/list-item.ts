import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { NemoElement } from '../internal/nemo-element.js';
import { isBlank } from '../internal/values.js';
import { styles } from './list-item.styles.js';

/**
 * @summary One row of `<nemo-list>`.
 * @tag nemo-list-item
 * @configText label
 * @slot - Any content, under the label.
 * @slot end - A tag or a button at the end of the row.
 * @csspart body - The column of label, description and content.
 * @csspart description - The second line.
 * @csspart value - The text at the end.
 */
export class NemoListItem extends NemoElement {
  static override styles = styles;

  /** What the row says. */
  @property() label: string = '';
  /** A muted second line. */
  @property() description?: string;
  /** Muted text at the end of the row, such as a count or a time. */
  @property() value?: string;
  /** The name of an icon to draw at the start. */
  @property() icon?: string;

  override connectedCallback(): void {
    super.connectedCallback();
    this.role ??= 'listitem';
  }

  protected override render(): TemplateResult {
    return html`${this.icon ? html`<nemo-icon .name=${this.icon}></nemo-icon>` : nothing}
      <div part="body">
        ${this.label}
        <span part="description" ?hidden=${!this.description}>${this.description}</span>
        <slot></slot>
      </div>
      <span part="value" ?hidden=${isBlank(this.value)}>${this.value}</span>
      <slot name="end"></slot>`;
  }
}
