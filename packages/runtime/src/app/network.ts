import { readBody } from '@nemo-web/config/internal';
import type { Transport } from '@nemo-web/sources/internal/driver';
import type { App } from './app.js';

/** The one way out: every request, socket and URL of an app passes through here. */
export class Network implements Transport {
  /** What the config's relative URLs are relative to. */
  base = document.baseURI;

  /** While it is set, a file is read only once. */
  files?: Map<string, Uint8Array>;

  constructor(private readonly app: App) {}

  /** Throws if the URL may not be reached. */
  resolve(url: string): string {
    const { href } = new URL(url, this.base);
    this.app.sandbox?.check(href);
    return href;
  }

  async fetch(url: string, init?: RequestInit): Promise<Response> {
    const { host, sandbox } = this.app;
    const send = host.fetch ?? fetch;
    const { href } = new URL(url, this.base);
    return sandbox ? sandbox.fetch(send, href, init) : send(href, init);
  }

  openSocket(url: string, protocols?: string[]): WebSocket {
    this.app.sandbox?.countRequest();
    return new WebSocket(this.resolve(url).replace(/^http/, 'ws'), protocols);
  }

  /** The bytes of one of the app's files. Reading stops once they pass `limit`. */
  async load(url: string, signal?: AbortSignal, limit = Infinity): Promise<Uint8Array> {
    if (this.files?.has(url)) return this.files.get(url)!;
    const response = await this.fetch(url, { signal, cache: 'no-cache' });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    const bytes = await readBody(response, limit);
    this.files?.set(url, bytes);
    return bytes;
  }
}
