import { html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { trueUnlessFalse } from '../internal/attributes.js';
import { NemoElement } from '../internal/nemo-element.js';
import { styles } from './footer-bar.styles.js';

/**
 * @summary The strip along the bottom of an app, for status and small print.
 * @tag nemo-footer-bar
 * @configText text
 * @slot - Content after the text.
 * @slot end - Content at the end of the strip.
 */
export class NemoFooterBar extends NemoElement {
  static override styles = styles;

  /** What it says. */
  @property() text: string = '';
  /** Whether it is drawn. */
  @property({ converter: trueUnlessFalse, reflect: true }) enabled: boolean = true;

  protected override render(): TemplateResult {
    return html`<footer>${this.text}<slot></slot><slot name="end"></slot></footer>`;
  }
}
