import { html, nothing, type TemplateResult } from 'lit';
import { property, query } from 'lit/decorators.js';
import x from '../generated/glyphs/x.js';
import { trueUnlessFalse } from '../internal/attributes.js';
import type { Declarations } from '../internal/box.js';
import { emit } from '../internal/events.js';
import { glyph } from '../internal/glyph.js';
import { NemoElement } from '../internal/nemo-element.js';
import { pushDismissible, type DismissReason } from '../internal/overlay/dismiss.js';
import { pushModal } from '../internal/overlay/modals.js';
import { mayUseTopLayer } from '../internal/overlay/top-layer.js';
import { ChildrenController } from '../internal/children.js';
import { hasSlotted } from '../internal/slots.js';
import { defineWords } from '../internal/words.js';
import { styles } from './modal.styles.js';

const word = defineWords('modal', { close: 'Close', name: 'Dialog' });

/**
 * @summary A dialog over the page. It holds the focus while open, and gives it back on closing.
 * @tag nemo-modal
 * @slot - The content, in a column. A child with `autofocus` takes the focus.
 * @slot footer - Buttons along the bottom.
 * @csspart backdrop - What covers the page.
 * @csspart card - The dialog's box.
 * @csspart title - The heading.
 * @csspart close - The close button.
 * @csspart body - What holds the content.
 * @csspart footer - What holds the buttons.
 * @fires nemo-request-close - The user asked to close it; `detail.reason` is `escape`, `outside` or `button`. Cancel it to stay open.
 * @fires nemo-close - It closed, other than by code setting `open`.
 */
export class NemoModal extends NemoElement {
  static override styles = styles;

  /** The heading. */
  @property() override title: string = '';
  /** Whether it is showing. */
  @property({ type: Boolean, reflect: true }) open: boolean = false;
  /** Whether Escape, a click outside and a close button close it. */
  @property({ converter: trueUnlessFalse }) dismissible: boolean = true;

  @query('dialog') private dialog!: HTMLDialogElement;
  #hide?: () => void;
  #pressedOutside = false;

  constructor() {
    super();
    new ChildrenController(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#sync();
  }

  protected override get surface(): HTMLElement {
    return this.renderRoot.querySelector('[part=card]')!;
  }

  protected override hostStyles(): Declarations {
    return { display: super.hostStyles().display };
  }

  protected override surfaceStyles(): Declarations {
    return { ...super.hostStyles(), flex: undefined, ...super.surfaceStyles() };
  }

  protected override updated(): void {
    this.#sync();
  }

  #sync(): void {
    if (this.open && this.isConnected) {
      this.#hide ??= this.#show();
    } else {
      this.#hide?.();
      this.#hide = undefined;
    }
  }

  /** A modal that cannot be seen would leave the page inert, so it waits until it can. */
  #show(): () => void {
    const { dialog } = this;
    let release: (() => void) | undefined;
    const follow = (): void => {
      if (dialog.parentElement!.checkVisibility()) {
        release ??= this.#takeOver();
      } else {
        release?.();
        release = undefined;
      }
    };
    const observer = new ResizeObserver(follow);
    observer.observe(dialog.parentElement!);
    follow();
    return () => {
      observer.disconnect();
      release?.();
    };
  }

  #takeOver(): () => void {
    const { dialog } = this;
    const isModal = mayUseTopLayer(this);
    if (isModal) dialog.showModal();
    else dialog.show();
    this.surface.focus({ preventScroll: true });
    const leaveModals = isModal ? pushModal(dialog) : undefined;
    const leaveStack = pushDismissible({
      inside: () => [this.surface],
      dismiss: (reason) => {
        // Closing on the press would let its click fall on the page underneath.
        if (reason === 'outside') this.#pressedOutside = true;
        else this.#requestClose(reason);
      },
    });
    // Children that are drawn together with the modal cannot take the focus just yet.
    queueMicrotask(() => this.querySelector<HTMLElement>('[autofocus]')?.focus());
    return () => {
      leaveStack();
      dialog.close();
      leaveModals?.();
    };
  }

  #requestClose(reason: DismissReason | 'button'): void {
    if (!this.dismissible) return;
    if (!emit(this, 'nemo-request-close', { reason }, { cancelable: true })) return;
    this.open = false;
    emit(this, 'nemo-close');
  }

  #onClick(event: Event): void {
    if (this.#pressedOutside && event.target === this.dialog) this.#requestClose('outside');
    this.#pressedOutside = false;
  }

  /** A phone's Back gesture comes here, with no key press. */
  #onCancel(event: Event): void {
    if (event.target !== this.dialog) return;
    event.preventDefault();
    this.#requestClose('escape');
    // The browser insists on the second try, and closes the dialog whatever we say.
    if (!event.cancelable && this.open) {
      this.open = false;
      emit(this, 'nemo-close');
    }
  }

  protected override render(): TemplateResult {
    const close = html`<button
      class="icon-button"
      part="close"
      aria-label=${word('close')}
      @click=${() => this.#requestClose('button')}
    >
      ${glyph(x)}
    </button>`;
    return html`<div class="sentinel">
      <dialog
        part="backdrop"
        aria-label=${this.title || word('name')}
        @click=${this.#onClick}
        @cancel=${this.#onCancel}
      >
        <div part="card" tabindex="-1">
          <div class="head" ?hidden=${!this.title && !this.dismissible}>
            ${this.title ? html`<h2 part="title">${this.title}</h2>` : nothing}
            ${this.dismissible ? close : nothing}
          </div>
          <slot part="body"></slot>
          <slot part="footer" name="footer" ?hidden=${!hasSlotted(this, 'footer')}></slot>
        </div>
      </dialog>
    </div>`;
  }
}
