import { html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Declarations } from '../internal/box.js';
import { resolveColor, type Color } from '../internal/color.js';
import { NemoElement } from '../internal/nemo-element.js';
import { styles } from './label.styles.js';

export type LabelSize = 'xs' | 'sm' | 'md' | 'lg' | 'xl' | '2xl';
export type LabelWeight = 'normal' | 'medium' | 'bold';
export type LabelAlign = 'left' | 'center' | 'right';

/**
 * @summary A short piece of text, such as a caption, a heading or a live value.
 * @tag nemo-label
 * @configText text
 * @configAlias text_color color
 * @slot - Shown while `text` is empty.
 */
export class NemoLabel extends NemoElement {
  static override styles = styles;

  /** What it says. */
  @property() text: string = '';
  /** From a 12px caption to a 26px figure. Unset, it is `md`. `lg` and up are heavier. */
  @property({ reflect: true }) size?: LabelSize;
  /** Overrides the weight that comes with the size. */
  @property({ reflect: true }) weight?: LabelWeight;
  /** Where the text sits in the label's box. */
  @property({ reflect: true }) align?: LabelAlign;
  /** Colour of the text. */
  @property() color?: Color;

  protected override affectsStyles(name: PropertyKey): boolean {
    return name === 'color' || super.affectsStyles(name);
  }

  protected override hostStyles(): Declarations {
    return { ...super.hostStyles(), color: resolveColor(this.color) };
  }

  protected override render(): TemplateResult {
    const text = String(this.text ?? '');
    return text ? html`<span>${text}</span>` : html`<slot></slot>`;
  }
}
