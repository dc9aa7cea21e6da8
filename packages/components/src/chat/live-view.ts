import { Directive, directive } from 'lit/directive.js';
import { emit } from '../internal/events.js';
import { transportOf } from '../internal/transport.js';

/** What a chat needs of `<nemo-app>`, which the page supplies. */
interface AppElement extends HTMLElement {
  sandbox: boolean;
  allow: string;
  quiet: boolean;
  mode?: string;
  config?: string;
  fetch: (url: string, init?: RequestInit) => Promise<Response>;
  readonly diagnostics: unknown[];
  stream(chunks: ReadableStream<string>): Promise<void>;
}

export interface ViewOwner extends HTMLElement {
  allow?: string;
}

function createApp(chat: ViewOwner): AppElement {
  const app = document.createElement('nemo-app' as string) as AppElement;
  const { colorScheme } = getComputedStyle(chat);
  app.part.add('view');
  app.sandbox = app.quiet = true;
  app.mode = /dark/.test(colorScheme) ? (/light/.test(colorScheme) ? 'system' : 'dark') : 'light';
  app.fetch = async (url, init) => transportOf(chat).fetch(url, init);

  // A model's events must not pass for those of an app around the chat.
  for (const type of ['nemo-ready', 'nemo-error', 'nemo-action'])
    app.addEventListener(type, (event) => event.stopPropagation());
  app.addEventListener('nemo-action', (event) => {
    const action = (event as CustomEvent<object>).detail;
    const init = { bubbles: true, cancelable: true };
    if (!emit(chat, 'nemo-action', { ...action, value: action }, init)) event.preventDefault();
  });
  app.addEventListener('nemo-ready', () => {
    const { diagnostics } = app;
    emit(chat, 'nemo-view', { view: app, diagnostics, value: diagnostics });
  });
  return app;
}

/** Feeds the growing text of a fenced block to a sandboxed app. */
class LiveView extends Directive {
  #app?: AppElement;
  #stream?: ReadableStreamDefaultController<string>;
  #fed = '';

  render(chat: ViewOwner, text: string, isGrowing: boolean): HTMLElement {
    const app = (this.#app ??= createApp(chat));
    app.allow = chat.allow ?? '';
    // The start of the closing fence is part of the block until the fence is whole.
    const body = (isGrowing ? text.replace(/(^|\n)[ \t]*[`~]+$/, '') : text).trimEnd();
    if (this.#stream && body.startsWith(this.#fed)) this.#feed(body.slice(this.#fed.length));
    else if (body !== this.#fed) this.#start(app, body, isGrowing);
    this.#fed = body;
    if (!isGrowing) {
      this.#stream?.close();
      this.#stream = undefined;
    }
    return app;
  }

  #feed(piece: string): void {
    if (piece) this.#stream!.enqueue(piece);
  }

  #start(app: AppElement, body: string, isGrowing: boolean): void {
    this.#stream = undefined;
    if (!isGrowing) return void (app.config = body);
    let own: ReadableStreamDefaultController<string>;
    const stream = new ReadableStream<string>({
      start: (controller) => void (this.#stream = own = controller),
      cancel: () => void (this.#stream === own && (this.#stream = undefined)),
    });
    this.#feed(body);
    void app.stream(stream);
  }
}

export const liveView = directive(LiveView);
