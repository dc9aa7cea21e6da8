import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { NemoElement } from '../internal/nemo-element.js';
import { styles } from './divider.styles.js';

export type DividerDirection = 'horizontal' | 'vertical';

/**
 * @summary A hairline between things, with a word in the middle if it has a label.
 * @tag nemo-divider
 * @configText label
 * @csspart label - The word in the middle.
 * @cssproperty --nemo-divider-color - Colour of the line. Defaults to `--nemo-color-border`.
 */
export class NemoDivider extends NemoElement {
  static override styles = styles;

  /** Which way the line runs. Use `vertical` in a row. */
  @property({ reflect: true, useDefault: true }) direction: DividerDirection = 'horizontal';
  /** A word to set in the line. */
  @property() label: string = '';

  protected override willUpdate(): void {
    this.role = 'separator';
    this.ariaOrientation = this.direction === 'vertical' ? 'vertical' : null;
    this.ariaLabel = this.label || null;
  }

  protected override render(): TemplateResult | typeof nothing {
    return this.label ? html`<span part="label">${this.label}</span>` : nothing;
  }
}
