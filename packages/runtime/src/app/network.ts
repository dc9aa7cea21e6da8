import type { Transport } from '@nemo-web/sources/driver';
import type { AppSettings } from './settings.js';

/** The one way out: every request, socket and URL of an app passes through here. */
export class Network implements Transport {
  /** What the config's relative URLs are relative to. */
  base = document.baseURI;

  constructor(private readonly settings: AppSettings) {}

  resolve(url: string): string {
    return new URL(url, this.base).href;
  }

  async fetch(url: string, init?: RequestInit): Promise<Response> {
    const send = this.settings.fetch ?? fetch;
    return send(this.resolve(url), init);
  }

  openSocket(url: string, protocols?: string[]): WebSocket {
    return new WebSocket(this.resolve(url).replace(/^http/, 'ws'), protocols);
  }

  /** The bytes of one of the app's files. Reading stops once they pass `limit`. */
  async load(url: string, signal?: AbortSignal, limit = Infinity): Promise<Uint8Array> {
    const response = await this.fetch(url, { signal, cache: 'no-cache' });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    const chunks: BlobPart[] = [];
    const reader = response.body?.getReader();
    for (let chunk, size = 0; (chunk = (await reader?.read())?.value);) {
      chunks.push(chunk);
      if ((size += chunk.length) > limit) await reader!.cancel();
    }
    return new Uint8Array(await new Blob(chunks).arrayBuffer());
  }
}
