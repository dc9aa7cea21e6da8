import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { controlSizeStyles } from '../control-size.js';
import { emit } from '../events.js';
import { NemoElement } from '../nemo-element.js';
import { onShortcut } from '../shortcut.js';
import { color, fontSize, radius, space, transition } from '../tokens.js';

/** `button` is a dialog with a button that opens it. */
export type SummonedVariant = 'inline' | 'dialog' | 'button';

export const summonedStyles = [
  controlSizeStyles,
  css`
    :host {
      color: ${color('foreground')};
    }
    /* It takes no place in a layout, but keeps a box, by which it is known to be shown. */
    :host([variant='dialog']) {
      position: absolute;
    }
    :host([variant='button']) {
      flex: none;
      width: fit-content;
    }
    [part='opener'] {
      display: flex;
      align-items: center;
      justify-content: center;
      gap: ${space(2)};
      min-width: var(--_height);
      height: var(--_height);
      padding: 0 ${space(1.5)};
      border: 1px solid ${color('border')};
      border-radius: ${radius()};
      background: ${color('surface')};
      color: ${color('muted-foreground')};
      font: inherit;
      cursor: pointer;
      transition: ${transition('color')};
    }
    [part='opener']:hover {
      color: ${color('foreground')};
    }
    kbd {
      padding: 0 ${space(1.5)};
      border: 1px solid ${color('border')};
      border-radius: ${radius(4)};
      color: ${color('muted-foreground')};
      font: inherit;
      font-size: ${fontSize(12)};
      white-space: nowrap;
    }
  `,
];

/** The base of an element that stands in the page or in a dialog, and that a shortcut brings up. */
export abstract class Summoned extends NemoElement {
  abstract variant: SummonedVariant;

  /** Whether its dialog is showing. */
  @property({ type: Boolean, reflect: true }) open: boolean = false;

  #connection?: AbortController;

  /** The key that brings it up, with Ctrl or Cmd. */
  protected abstract get shortcut(): string;

  /** Aborts when the element leaves the page. */
  protected get connection(): AbortSignal {
    return this.#connection?.signal ?? AbortSignal.abort();
  }

  protected get isInline(): boolean {
    return this.variant !== 'dialog' && this.variant !== 'button';
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#connection = new AbortController();
    onShortcut(this, this.shortcut, () => this.#summon(), this.connection);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
  }

  /** Closes the dialog as the user would. */
  protected dismiss(): void {
    if (!this.open) return;
    this.open = false;
    emit(this, 'nemo-close');
  }

  #summon(): void {
    if (this.isInline || this.open) return this.focus();
    this.open = true;
    emit(this, 'nemo-open');
  }

  /** Puts the content where the variant wants it. A closed dialog holds nothing. */
  protected renderVariant(
    title: string,
    opener: TemplateResult,
    content: () => TemplateResult,
    openerName = title,
  ): TemplateResult {
    if (this.isInline) return content();
    const key = this.shortcut.toUpperCase();
    const button = html`<button
      part="opener"
      aria-label=${openerName}
      aria-haspopup="dialog"
      aria-keyshortcuts="Control+${key} Meta+${key}"
      @click=${this.#summon}
    >
      ${opener}
    </button>`;
    return html`${this.variant === 'button' ? button : nothing}
      <nemo-modal exportparts="card" .title=${title} .open=${this.open} @nemo-close=${this.dismiss}>
        ${this.open ? content() : nothing}
      </nemo-modal>`;
  }
}
