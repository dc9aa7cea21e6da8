import { html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Declarations } from '../internal/box.js';
import { NemoElement } from '../internal/nemo-element.js';
import { toLength } from '../internal/length.js';
import { styles } from './stack.styles.js';

export type StackDirection = 'vertical' | 'horizontal';
export type StackAlign = 'start' | 'center' | 'end' | 'stretch' | 'baseline';
export type StackJustify = 'start' | 'center' | 'end' | 'between' | 'around';

/**
 * @summary Lays its children out in a column or a row.
 * @tag nemo-stack
 * @configAlias scroll scrollable
 * @configAlias gap spacing
 * @slot - The children.
 */
export class NemoStack extends NemoElement {
  static override styles = styles;

  /** A column or a row. */
  @property({ reflect: true, useDefault: true }) direction: StackDirection = 'vertical';
  /** The gap between children. Unset, it is 4px. */
  @property() spacing?: number | string;
  /** Where children sit across the direction. Unset, a column stretches and a row centres them. */
  @property({ reflect: true }) align?: StackAlign;
  /** Where children sit along the direction. */
  @property({ reflect: true }) justify?: StackJustify;
  /** Starts a new line when the children do not fit on one. */
  @property({ type: Boolean, reflect: true }) wrap?: boolean;
  /**
   * Takes free space on top of the size of its content.
   * @internal
   */
  @property({ type: Boolean, reflect: true }) grow?: boolean;

  protected override get scrolls(): boolean {
    return super.scrolls && this.direction !== 'horizontal';
  }

  protected override affectsStyles(name: PropertyKey): boolean {
    const turnsScroller = name === 'direction' && Boolean(this.scrollable);
    return name === 'spacing' || turnsScroller || super.affectsStyles(name);
  }

  protected override hostStyles(): Declarations {
    return { ...super.hostStyles(), gap: toLength(this.spacing) };
  }

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }
}
