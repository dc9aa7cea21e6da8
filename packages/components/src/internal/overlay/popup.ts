import {
  autoUpdate,
  computePosition,
  flip,
  offset,
  shift,
  size,
  type Placement,
} from '@floating-ui/dom';
import { css, type ReactiveController, type ReactiveElement } from 'lit';
import { color, radius, shadow, space } from '../tokens.js';
import { pushDismissible, type DismissReason } from './dismiss.js';
import { lower, raise } from './top-layer.js';

/** The least distance between a popup and the edge of the viewport. */
const EDGE = 8;

export interface PopupOptions {
  isOpen(): boolean;
  /** What it points at. A press on this is not outside. */
  anchor(): Element;
  /** Asked to close. Make `isOpen` false to agree. */
  dismiss(reason: DismissReason): void;
  /** Defaults to `bottom-start`. It flips when there is no room. */
  placement?(): Placement;
}

/** The look of the node with the class `popup`. */
export const popupStyles = css`
  .popup {
    position: fixed;
    inset: 0 auto auto 0;
    z-index: 1000;
    width: max-content;
    min-width: var(--_anchor-width);
    max-width: min(calc(100vw - ${2 * EDGE}px), max(${space(100)}, var(--_anchor-width, 0px)));
    max-height: min(var(--_room, 100vh), ${space(80)});
    margin: 0;
    padding: ${space(1)};
    overflow: auto;
    overscroll-behavior: contain;
    border: 1px solid ${color('border')};
    border-radius: ${radius(8)};
    background: ${color('surface')};
    box-shadow: ${shadow()};
    color: ${color('foreground')};
    animation: appear var(--_still, 120ms) ease-out;
  }
  .popup:not([data-open]) {
    display: none;
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
`;

/**
 * Shows the host's `.popup` node in the top layer beside an anchor, inside the viewport, while
 * `isOpen`. It is open by the time of the host's `updated`.
 */
export class PopupController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #options: PopupOptions;
  #close?: () => void;

  constructor(host: ReactiveElement, options: PopupOptions) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
  }

  hostConnected(): void {
    this.#host.requestUpdate();
  }

  hostUpdated(): void {
    if (this.#options.isOpen() && this.#host.isConnected) this.#close ??= this.#open();
    else this.hostDisconnected();
  }

  hostDisconnected(): void {
    this.#close?.();
    this.#close = undefined;
  }

  #open(): () => void {
    const popup = this.#host.renderRoot.querySelector<HTMLElement>('.popup')!;
    const anchor = this.#options.anchor();
    popup.toggleAttribute('data-open', true);
    raise(popup);
    const stopFollowing = autoUpdate(anchor, popup, () => void this.#place(anchor, popup));
    const leaveStack = pushDismissible({
      inside: () => [anchor, popup],
      dismiss: (reason) => this.#options.dismiss(reason),
    });
    return () => {
      stopFollowing();
      leaveStack();
      lower(popup);
      popup.removeAttribute('data-open');
    };
  }

  async #place(anchor: Element, popup: HTMLElement): Promise<void> {
    // An anchor that was hidden must not leave an unseen popup holding Escape.
    if (!popup.checkVisibility()) return this.#options.dismiss('outside');
    const fit = size({
      padding: EDGE,
      apply({ availableHeight, rects }) {
        popup.style.setProperty('--_room', `${availableHeight}px`);
        popup.style.setProperty('--_anchor-width', `${rects.reference.width}px`);
      },
    });
    const { x, y } = await computePosition(anchor, popup, {
      strategy: 'fixed',
      placement: this.#options.placement?.() ?? 'bottom-start',
      middleware: [offset(4), flip({ padding: EDGE }), shift({ padding: EDGE }), fit],
    });
    popup.style.left = `${Math.round(x)}px`;
    popup.style.top = `${Math.round(y)}px`;
  }
}
