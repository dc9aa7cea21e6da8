import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { NemoElement } from '../internal/nemo-element.js';
import { ChildrenController } from '../internal/children.js';
import { hasSlotted } from '../internal/slots.js';
import { toneStyles, type Tone } from '../internal/tone.styles.js';
import { toNumber, toText } from '../internal/values.js';
import { defineWords } from '../internal/words.js';
import { styles } from './badge.styles.js';

const word = defineWords('badge', { dot: 'New' });

/**
 * @summary A count or a dot, on the corner of its children or by itself.
 * @tag nemo-badge
 * @slot - What it marks.
 * @csspart badge - The count or the dot.
 */
export class NemoBadge extends NemoElement {
  static override styles = [toneStyles, styles];

  /** The number to show. 0 shows nothing. */
  @property({ type: Number }) count?: number;
  /** The largest count written out. A larger one shows as `99+`. */
  @property({ type: Number }) max: number = 99;
  /** Shows a dot instead of the count. */
  @property({ type: Boolean }) dot: boolean = false;
  /** Its colour. */
  @property() variant: Tone = 'danger';
  /** What is counted or marked, for screen readers: "unread". */
  @property() label?: string;

  constructor() {
    super();
    new ChildrenController(this);
  }

  #renderBadge(): TemplateResult | typeof nothing {
    const count = toNumber(this.count);
    if (!this.dot && !(count > 0)) return nothing;
    const text = this.dot ? '' : count > this.max ? `${this.max}+` : String(count);
    const name = `${text} ${toText(this.label)}`.trim() || word('dot');
    const classes = `${this.variant} ${this.dot ? 'dot' : ''} ${hasSlotted(this) ? 'corner' : ''}`;
    return html`<span part="badge" class=${classes} role="img" aria-label=${name}>${text}</span>`;
  }

  protected override render(): TemplateResult {
    return html`<slot></slot>${this.#renderBadge()}`;
  }
}
