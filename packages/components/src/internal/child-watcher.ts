import type { ReactiveController, ReactiveControllerHost } from 'lit';

/**
 * Redraws its host when a child comes or goes, or when one of these attributes changes on a child.
 * Changes further down cost it nothing, however busy they are.
 */
export class ChildWatcher implements ReactiveController {
  #observer?: MutationObserver;

  constructor(
    private readonly host: ReactiveControllerHost & Element,
    private readonly attributeFilter: string[] = ['hidden', 'slot', 'style'],
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.host.requestUpdate();
  }

  /** Starting afresh after each update also drops the records of what the host itself changed. */
  hostUpdated(): void {
    const observer = (this.#observer ??= new MutationObserver(() => this.host.requestUpdate()));
    observer.disconnect();
    if (!this.host.isConnected) return;
    observer.observe(this.host, { childList: true });
    for (const child of this.host.children) {
      observer.observe(child, { attributeFilter: this.attributeFilter });
    }
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }
}
