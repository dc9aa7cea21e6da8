import { css, html, nothing, render, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import type { AlertVariant, NemoAlert } from '../alert/alert.js';
import { emit } from '../internal/events.js';
import { NemoElement } from '../internal/nemo-element.js';
import { addToPile } from './pile.js';

/**
 * @summary A passing message at the corner of the window. `showToast` makes one from code.
 * @tag nemo-toast
 * @configText message
 * @configAlias kind variant
 * @configAlias level variant
 * @csspart toast - The floating alert, while no modal is open.
 * @fires nemo-close - It was dismissed, or its time ran out.
 * @fires nemo-press - The user pressed the button that `actionLabel` adds. It then closes.
 */
export class NemoToast extends NemoElement {
  static override styles = css`
    :host {
      display: contents;
    }
  `;

  /** A few words in bold before the message. */
  @property() override title: string = '';
  /** What it says. */
  @property() message: string = '';
  /** What kind of news it is. */
  @property() variant: AlertVariant = 'info';
  /** Milliseconds until it closes; 0 for never. The clock stops while it is hovered or focused. */
  @property({ type: Number }) duration: number = 5000;
  /** Adds a button with this label, such as "Undo". */
  @property({ attribute: 'action-label' }) actionLabel?: string;
  /** Whether it is showing. */
  @property({ type: Boolean, reflect: true }) open: boolean = false;

  #card?: NemoAlert;
  #leavePile?: () => void;
  #timer?: ReturnType<typeof setTimeout>;

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#hide();
  }

  protected override updated(changed: PropertyValues<this>): void {
    if (!this.open || !this.isConnected) return this.#hide();
    const isNews = !this.#card || changed.has('message') || changed.has('duration');
    const card = (this.#card ??= this.#show());
    Object.assign(card, { title: this.title, message: this.message, variant: this.variant });
    const action = html`<nemo-button
      slot="actions"
      size="sm"
      .label=${this.actionLabel}
      @click=${() => this.#press()}
    ></nemo-button>`;
    render(this.actionLabel ? action : nothing, card);
    if (isNews) this.#restartClock();
  }

  #show(): NemoAlert {
    const card = document.createElement('nemo-alert');
    card.part.add('toast');
    card.dismissible = true;
    // Only an alert is read out when it arrives with its text already in it.
    card.role = 'alert';
    card.addEventListener('nemo-close', () => this.#close());
    for (const type of ['pointerleave', 'focusout']) {
      card.addEventListener(type, () => this.#restartClock());
    }
    this.#leavePile = addToPile({ card, home: this.shadowRoot!, evict: () => this.#close() });
    return card;
  }

  #hide(): void {
    const leavePile = this.#leavePile;
    this.#card = this.#leavePile = undefined;
    clearTimeout(this.#timer);
    leavePile?.();
  }

  #restartClock(): void {
    clearTimeout(this.#timer);
    if (!this.#card || !(this.duration > 0 && Number.isFinite(this.duration))) return;
    this.#timer = setTimeout(() => {
      if (!this.#card?.matches(':hover, :focus-within')) this.#close();
    }, this.duration);
  }

  #press(): void {
    emit(this, 'nemo-press');
    this.#close();
  }

  #close(): void {
    if (!this.open) return;
    this.open = false;
    emit(this, 'nemo-close');
  }
}
