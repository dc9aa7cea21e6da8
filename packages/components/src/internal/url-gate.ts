import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { emit } from './events.js';

/** `image` is fetched without being asked for; a `link` only when the user follows it. */
export type UrlKind = 'image' | 'link';

/** The detail of `nemo-url`. A listener may replace `url`, or refuse it with `preventDefault()`. */
export interface UrlRequest {
  url: string;
  readonly kind: UrlKind;
  /** Set by a listener that refuses only for now: the element asks again when this resolves. */
  askAgain?: Promise<unknown>;
}

const SCHEMES: Record<UrlKind, RegExp> = {
  image: /^(https?:|blob:|data:image\/)/,
  link: /^(https?|mailto|tel):/,
};

/** The absolute form of a URL, if it has a scheme that is safe for this use. */
export function safeUrl(url: string, kind: UrlKind): URL | undefined {
  try {
    const parsed = new URL(url, document.baseURI);
    // A page opened from disk or by a desktop shell may still use its own files.
    const isOwnScheme = parsed.protocol === location.protocol;
    return isOwnScheme || SCHEMES[kind].test(parsed.href) ? parsed : undefined;
  } catch {
    return undefined;
  }
}

/** Lets the page decide about each URL that its host is going to load or link to. */
export class UrlGate implements ReactiveController {
  /** Goes up when answers given before no longer hold, so that what was drawn must be redrawn. */
  epoch = 0;
  #missedPage = false;
  #last?: { key: string; answer: string | undefined };

  constructor(private readonly host: ReactiveControllerHost & Element) {
    host.addController(this);
  }

  hostConnected(): void {
    if (!this.#missedPage) return;
    this.#missedPage = false;
    this.#redraw();
  }

  #redraw(): void {
    this.epoch++;
    this.host.requestUpdate();
  }

  /** Fires `nemo-url`, and returns the URL to use, or nothing if it is unsafe or refused. */
  ask(url: unknown, kind: UrlKind): string | undefined {
    if (typeof url !== 'string' || !url.trim()) return undefined;
    // Off the page no listener could refuse, so the question waits until the host is back.
    if (!this.host.isConnected) {
      this.#missedPage = true;
      return undefined;
    }
    const key = `${this.epoch} ${kind} ${url}`;
    if (key !== this.#last?.key) this.#last = { key, answer: this.#askPage({ url, kind }) };
    return this.#last.answer;
  }

  #askPage(request: UrlRequest): string | undefined {
    const init = { bubbles: true, composed: true, cancelable: true };
    if (emit(this.host, 'nemo-url', request, init)) return safeUrl(request.url, request.kind)?.href;
    void request.askAgain?.then(() => this.#redraw());
    return undefined;
  }
}
