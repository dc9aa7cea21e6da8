import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { NemoElement } from '../internal/nemo-element.js';
import { toneStyles, type Tone } from '../internal/tone.styles.js';
import { toText } from '../internal/values.js';
import { defineWords } from '../internal/words.js';
import { styles } from './tag.styles.js';

const word = defineWords('tag', { label: 'Tag' });

/**
 * @summary A short label for a category or a status.
 * @tag nemo-tag
 * @configText label
 * @slot - The label, while `label` is empty.
 * @csspart tag - The pill.
 * @csspart dot - The status dot.
 * @csspart label - The text.
 */
export class NemoTag extends NemoElement {
  static override styles = [toneStyles, styles];

  /** What it says. */
  @property() label: string = '';
  /** Its colour. */
  @property() variant: Tone = 'secondary';
  /** Draws a line around it instead of a tint behind it. */
  @property({ type: Boolean }) outline: boolean = false;
  /** Draws a dot before the label, as for a live status. */
  @property({ type: Boolean }) dot: boolean = false;
  /** The name of an icon to draw before the label. */
  @property() icon?: string;

  protected override get surface(): HTMLElement {
    return this.renderRoot.querySelector('span')!;
  }

  protected override render(): TemplateResult {
    return html`<span part="tag" class="${this.variant} ${this.outline ? 'outline' : ''}">
      ${this.dot ? html`<span part="dot"></span>` : nothing}
      ${this.icon ? html`<nemo-icon .name=${this.icon}></nemo-icon>` : nothing}
      <span part="label">${toText(this.label) || html`<slot>${word('label')}</slot>`}</span>
    </span>`;
  }
}
