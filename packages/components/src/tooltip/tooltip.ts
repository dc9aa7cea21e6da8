import { html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { emit } from '../internal/events.js';
import { NemoElement } from '../internal/nemo-element.js';
import { PopupController } from '../internal/overlay/popup.js';
import { styles } from './tooltip.styles.js';

export type TooltipPlacement = 'top' | 'bottom' | 'left' | 'right';

/** Time for the pointer to cross the gap to the tip, which then stays. */
const LEAVE_DELAY_MS = 120;

/**
 * @summary A short hint that shows while its child is hovered or has the keyboard's focus.
 * @tag nemo-tooltip
 * @slot - What the hint is about.
 * @csspart tip - The hint.
 * @fires nemo-toggle - The user made it show or hide.
 */
export class NemoTooltip extends NemoElement {
  static override styles = styles;

  /** The hint. While it is empty, nothing shows. */
  @property() content: string = '';
  /** The side to show it on, if there is room. */
  @property() placement: TooltipPlacement = 'top';
  /** Milliseconds that the pointer must rest first. */
  @property({ type: Number }) delay: number = 300;
  /** Whether it is showing. */
  @property({ type: Boolean, reflect: true }) open: boolean = false;

  #timer?: ReturnType<typeof setTimeout>;
  #described?: Element;

  constructor() {
    super();
    new PopupController(this, {
      isOpen: () => this.open && Boolean(this.content),
      anchor: () => this,
      placement: () => this.placement ?? 'top',
      dismiss: () => this.#toggle(false),
    });
    this.addEventListener('pointerenter', () => this.#toggleAfter(true, this.delay));
    this.addEventListener('pointerleave', () => {
      if (!this.#described?.matches(':focus-visible')) this.#toggleAfter(false, LEAVE_DELAY_MS);
    });
    this.addEventListener('focusin', (event) => this.#onFocus(event.composedPath()[0] as Element));
    this.addEventListener('focusout', () => this.#onBlur());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.#timer);
    this.open = false;
  }

  #toggle(open: boolean): void {
    clearTimeout(this.#timer);
    if (open === this.open) return;
    this.open = open;
    emit(this, 'nemo-toggle', { value: open });
  }

  #toggleAfter(open: boolean, delay: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#toggle(open), delay);
  }

  /** The focused node may be in another shadow root, where no id could point at the tip. */
  #onFocus(node: Element): void {
    if (!node.ariaDescription) {
      node.ariaDescription = this.content;
      this.#described = node;
    }
    if (node.matches(':focus-visible')) this.#toggle(true);
  }

  #onBlur(): void {
    this.#described?.removeAttribute('aria-description');
    this.#described = undefined;
    this.#toggle(false);
  }

  protected override render(): TemplateResult {
    return html`<slot></slot>
      <div class="popup" part="tip" role="tooltip">${this.content}</div>`;
  }
}
