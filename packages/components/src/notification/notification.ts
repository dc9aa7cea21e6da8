import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { glyph } from '../internal/glyph.js';
import { NemoElement } from '../internal/nemo-element.js';
import { statusGlyphs, statusWord, toStatusTone } from '../internal/status-icons.js';
import { toneStyles } from '../internal/tone.styles.js';
import { styles } from './notification.styles.js';

export type NotificationKind = 'info' | 'success' | 'warning' | 'error' | 'danger';

/**
 * @summary A quiet status line that stays in the page. Screen readers read it out when it changes.
 * @tag nemo-notification
 * @configText message
 * @configAlias variant kind
 * @slot - More of the message.
 * @csspart strip - The box.
 * @csspart icon - The status icon.
 * @csspart message - The title and the message.
 */
export class NemoNotification extends NemoElement {
  static override styles = [toneStyles, styles];

  /** What it says. */
  @property() message: string = '';
  /** A few words in bold above the message. */
  @property() override title: string = '';
  /** What kind of news it is. `danger` is another name for `error`. */
  @property() kind: NotificationKind = 'info';

  protected override get surface(): HTMLElement {
    return this.renderRoot.querySelector('div')!;
  }

  protected override render(): TemplateResult {
    const tone = toStatusTone(this.kind);
    return html`<div part="strip" class=${tone} role="status">
      <span part="icon" role="img" aria-label=${statusWord(tone)}
        >${glyph(statusGlyphs[tone])}</span
      >
      <div part="message">
        ${this.title ? html`<strong>${this.title}</strong>` : nothing}${this.message}<slot></slot>
      </div>
    </div>`;
  }
}
