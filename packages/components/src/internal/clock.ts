import type { ReactiveController, ReactiveControllerHost } from 'lit';

/** Keeps text such as "5 seconds ago" true, by redrawing its host while it shows any. */
export class Clock implements ReactiveController {
  readonly #host: ReactiveControllerHost & Element;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(host: ReactiveControllerHost & Element) {
    this.#host = host;
    host.addController(this);
  }

  /** Call it while drawing anything that depends on the time: the host draws again in a second. */
  tick(): void {
    if (!this.#host.isConnected) return;
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      this.#host.requestUpdate();
    }, 1000);
  }

  hostConnected(): void {
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
