import { html, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Declarations } from '../internal/box.js';
import { needsInset } from '../internal/inset.js';
import { NemoElement } from '../internal/nemo-element.js';
import { toLength } from '../internal/length.js';
import { styles } from './panel.styles.js';

/**
 * @summary A card. An empty one with `flex` and no title is an invisible spacer.
 * It is padded, unless it has no title and its only child is a stack with a `padding`.
 * @tag nemo-panel
 * @configAlias scroll scrollable
 * @configAlias gap spacing
 * @slot - The content, in a column.
 * @slot actions - Controls at the end of the title row.
 * @csspart header - The title row.
 * @csspart title - The heading.
 * @csspart subtitle - The muted text after the heading.
 */
export class NemoPanel extends NemoElement {
  static override styles = styles;

  /** The card's heading. */
  @property() override title: string = '';
  /** Muted text after the heading, such as a count. */
  @property() subtitle?: string;
  /** The gap between children. Unset, it is 12px. */
  @property() spacing?: number | string;

  protected override affectsStyles(name: PropertyKey): boolean {
    return name === 'spacing' || super.affectsStyles(name);
  }

  protected override hostStyles(): Declarations {
    return { ...super.hostStyles(), gap: toLength(this.spacing) };
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('title')) this.toggleAttribute('data-titled', Boolean(this.title));
    this.#syncInset();
  }

  /** Desktop Nemo's panels have no padding, so its files put that on a stack inside. */
  #syncInset(): void {
    this.toggleAttribute('data-flush', !this.title && !needsInset(this));
  }

  protected override render(): TemplateResult {
    if (!this.title)
      return html`<slot name="actions"></slot><slot @slotchange=${this.#syncInset}></slot>`;
    return html`<div part="header">
        <h2 part="title">${this.title}</h2>
        <span part="subtitle">${this.subtitle}</span>
        <slot name="actions"></slot>
      </div>
      <slot @slotchange=${this.#syncInset}></slot>`;
  }
}
