import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { trueUnlessFalse } from './attributes.js';
import { flexRatio } from './box.js';
import { DataElement } from './data-state.js';

/**
 * A data element that can stand as a card of its own, with a title row.
 *
 * @slot actions - Controls at the end of the title row.
 * @csspart header - The title row.
 * @csspart title - The heading.
 */
export class DataCard extends DataElement {
  /** The heading, which also names the element for screen readers. */
  @property() override title: string = '';
  /** The name for screen readers, where there is no title. */
  @property({ attribute: 'accessible-label' }) accessibleLabel?: string;
  /** Whether it is drawn as a card. Unset, tables, logs and data views are, and others with a title. */
  @property({ converter: trueUnlessFalse }) bordered?: boolean;

  protected get isCardByDefault(): boolean {
    return Boolean(this.title);
  }

  protected override get scrolls(): boolean {
    return flexRatio(this.flex) > 0 || super.scrolls;
  }

  protected override update(changed: PropertyValues): void {
    this.toggleAttribute('data-card', this.bordered ?? this.isCardByDefault);
    super.update(changed);
  }

  /** The title row, with something after the title and something at its end. */
  protected renderHeader(afterTitle: unknown, atEnd: unknown = nothing): TemplateResult {
    const hasContent = this.title || afterTitle !== nothing || atEnd !== nothing;
    if (!hasContent) return html`<slot name="actions"></slot>`;
    return html`<div part="header">
      ${this.title ? html`<h2 part="title">${this.title}</h2>` : nothing} ${afterTitle}
      <div class="tools">${atEnd}<slot name="actions"></slot></div>
    </div>`;
  }
}
