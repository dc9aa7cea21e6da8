import { html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Declarations } from '../internal/box.js';
import { resolveColor, type Color } from '../internal/color.js';
import { NemoElement } from '../internal/nemo-element.js';
import { styles } from './text.styles.js';

export type TextStyle = 'body' | 'heading' | 'muted' | 'code';

/**
 * @summary A paragraph or a heading. Line breaks in `content` are kept.
 * @tag nemo-text
 * @configText content
 * @configAlias style text_style
 * @configAlias text_color color
 * @slot - Shown while `content` is empty.
 */
export class NemoText extends NemoElement {
  static override styles = styles;

  /** What it says. */
  @property() content: string = '';
  /** How it looks. A `heading` is one to screen readers too. */
  @property({ attribute: 'text-style', reflect: true, useDefault: true })
  textStyle: TextStyle = 'body';
  /** Colour of the text. */
  @property() color?: Color;

  protected override affectsStyles(name: PropertyKey): boolean {
    return name === 'color' || super.affectsStyles(name);
  }

  protected override hostStyles(): Declarations {
    return { ...super.hostStyles(), color: resolveColor(this.color) };
  }

  protected override render(): TemplateResult {
    const content = String(this.content ?? '') || html`<slot></slot>`;
    return this.textStyle === 'heading' ? html`<h2>${content}</h2>` : html`<span>${content}</span>`;
  }
}
