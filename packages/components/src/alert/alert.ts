import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import x from '../generated/glyphs/x.js';
import { emit } from '../internal/events.js';
import { glyph } from '../internal/glyph.js';
import { NemoElement } from '../internal/nemo-element.js';
import { statusGlyphs, statusWord, toStatusTone } from '../internal/status-icons.js';
import { defineWords } from '../internal/words.js';
import { styles } from './alert.styles.js';

export type AlertVariant = 'info' | 'success' | 'warning' | 'error' | 'danger' | 'neutral';

const word = defineWords('alert', { dismiss: 'Dismiss' });

/**
 * @summary A message that stays in the page. Screen readers interrupt for a warning or an error.
 * @tag nemo-alert
 * @configText message
 * @configAlias level variant
 * @slot - More of the message.
 * @slot actions - Buttons after the message.
 * @csspart icon - The status icon.
 * @csspart title - The heading.
 * @csspart message - The message.
 * @csspart close - The dismiss button.
 * @fires nemo-close - The user dismissed it, and `visible` is now false.
 */
export class NemoAlert extends NemoElement {
  static override styles = styles;

  /** A few words in bold before the message. */
  @property() override title: string = '';
  /** What it says. */
  @property() message: string = '';
  /** What kind of news it is. `danger` is another name for `error`. */
  @property({ reflect: true, useDefault: true }) variant: AlertVariant = 'info';
  /** Adds a button that hides it. */
  @property({ type: Boolean }) dismissible?: boolean;

  #dismiss(): void {
    this.visible = false;
    emit(this, 'nemo-close');
  }

  protected override render(): TemplateResult {
    const tone = toStatusTone(this.variant);
    const close = html`<button
      class="icon-button"
      part="close"
      aria-label=${word('dismiss')}
      @click=${this.#dismiss}
    >
      ${glyph(x)}
    </button>`;
    return html`<span part="icon" role="img" aria-label=${statusWord(tone)}
        >${glyph(statusGlyphs[tone])}</span
      >
      <div class="text" role=${tone === 'warning' || tone === 'danger' ? 'alert' : 'status'}>
        ${this.title ? html`<strong part="title">${this.title}</strong>` : nothing}
        <div part="message"><span>${this.message}</span><slot></slot></div>
      </div>
      <slot name="actions"></slot>
      ${this.dismissible ? close : nothing}`;
  }
}
