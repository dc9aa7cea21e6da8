import type { ReactiveController, ReactiveControllerHost } from 'lit';

/** Tells its host how wide an element's content box is, before the first paint and on each change. */
export class WidthWatcher implements ReactiveController {
  #observer?: ResizeObserver;
  #frame = 0;
  #width = 0;

  constructor(
    host: ReactiveControllerHost,
    private readonly target: () => Element,
    private readonly onWidth: (width: number) => void,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.#observer ??= new ResizeObserver(([entry]) => this.#onResize(entry!.contentRect.width));
    this.#observer.observe(this.target());
  }

  hostDisconnected(): void {
    cancelAnimationFrame(this.#frame);
    this.#observer?.disconnect();
  }

  #onResize(width: number): void {
    // A hidden element has no width, which says nothing about the room that it will get.
    if (width === 0 || width === this.#width) return;
    this.#width = width;
    // A new layout changes the target's height, which the browser would report as an endless loop.
    this.hostDisconnected();
    this.#frame = requestAnimationFrame(() => this.hostConnected());
    this.onWidth(width);
  }
}
