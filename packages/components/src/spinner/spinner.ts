import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { ControlSize } from '../internal/control-size.js';
import { NemoElement } from '../internal/nemo-element.js';
import { defineWords } from '../internal/words.js';
import { styles } from './spinner.styles.js';

const word = defineWords('spinner', { label: 'Loading' });

/**
 * @summary Shows that something is under way.
 * @tag nemo-spinner
 * @configText label
 * @csspart ring - The turning ring.
 * @csspart label - The text beside it.
 * @cssproperty --nemo-spinner-color - Colour of the turning part. Defaults to `--nemo-color-primary`.
 */
export class NemoSpinner extends NemoElement {
  static override styles = styles;

  /** Its width: 12, 16, 20 or 32px. */
  @property({ reflect: true, useDefault: true }) size: ControlSize = 'md';
  /** What is under way, written beside it. */
  @property() label?: string;

  protected override render(): TemplateResult {
    return html`<span
        part="ring"
        role="progressbar"
        aria-label=${this.label || word('label')}
      ></span>
      ${this.label ? html`<span part="label" aria-hidden="true">${this.label}</span>` : nothing}`;
  }
}
