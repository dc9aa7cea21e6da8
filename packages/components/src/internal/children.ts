import type { ReactiveController, ReactiveControllerHost } from 'lit';

/** The element's children that have this tag, whether or not it is defined yet. */
export function childrenOf<Tag extends keyof HTMLElementTagNameMap>(
  host: Element,
  tag: Tag,
): HTMLElementTagNameMap[Tag][] {
  const children = [...host.children].filter((child) => child.localName === tag);
  return children as HTMLElementTagNameMap[Tag][];
}

/** Redraws its host when the host's children change, for elements that draw from them. */
export class ChildrenController implements ReactiveController {
  readonly #host: ReactiveControllerHost & Element;
  readonly #options: MutationObserverInit;
  #observer?: MutationObserver;

  constructor(host: ReactiveControllerHost & Element, options: MutationObserverInit = {}) {
    this.#host = host;
    this.#options = { childList: true, ...options };
    host.addController(this);
  }

  hostConnected(): void {
    this.#observer ??= new MutationObserver(() => this.#host.requestUpdate());
    this.#observer.observe(this.#host, this.#options);
    // The children may have changed while the host was off the page.
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }
}
