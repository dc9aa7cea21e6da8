import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import chevronDown from '../generated/glyphs/chevron-down.js';
import { emit } from '../internal/events.js';
import { glyph } from '../internal/glyph.js';
import { NemoElement } from '../internal/nemo-element.js';
import { defineWords } from '../internal/words.js';
import { styles } from './collapsible.styles.js';

const word = defineWords('collapsible', { title: 'Details' });

/**
 * @summary A title that the user presses to show or hide what is under it.
 * @tag nemo-collapsible
 * @configText content
 * @slot - What it shows when open.
 * @csspart button - The title row.
 * @csspart title - The title's text.
 * @csspart body - The box around the content.
 * @fires change - The user opened or closed it. `detail.value` is the new `open`.
 */
export class NemoCollapsible extends NemoElement {
  static override styles: CSSResultGroup = styles;

  /** What the row says. Unset, "Details". */
  @property() override title: string = '';
  /** Text to show when open, before any children. */
  @property() content?: string;
  /** Whether the content shows. */
  @property({ type: Boolean, reflect: true }) open: boolean = false;
  /** Stops the user opening or closing it. */
  @property({ type: Boolean, reflect: true }) disabled?: boolean;

  /** Moves the focus to the title row. */
  override focus(options?: FocusOptions): void {
    this.renderRoot.querySelector('button')?.focus(options);
  }

  /** Runs when the user presses the title row. */
  protected toggle(): void {
    this.open = !this.open;
    emit(this, 'change', { value: this.open });
  }

  protected override render(): TemplateResult {
    return html`<h3>
        <button
          part="button"
          aria-expanded=${Boolean(this.open)}
          aria-controls="body"
          ?disabled=${this.disabled}
          @click=${this.toggle}
        >
          ${glyph(chevronDown)}<span part="title">${this.title || word('title')}</span>
        </button>
      </h3>
      <div part="body" id="body" ?hidden=${!this.open}>${this.content}<slot></slot></div>`;
  }
}
