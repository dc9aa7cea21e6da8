import type { Json, JsonObject } from '@nemo-web/config';

/** The network as a source may use it. The browser and the gateway each give their own. */
export interface Transport {
  fetch(url: string, init?: RequestInit): Promise<Response>;
  /** Opens a socket. A browser cannot send `headers`. */
  openSocket(url: string, protocols?: string[], headers?: Record<string, string>): WebSocket;
  /** The absolute form of a URL. Throws if it may not be reached. */
  resolve(url: string): string;
}

/** What a driver tells of its source. Calls after `signal` aborts are ignored. */
export interface Feed {
  readonly signal: AbortSignal;
  readonly transport: Transport;
  message(value: Json): void;
  /** The link is up, though no message may have come yet. */
  connected(): void;
  failed(error: unknown): void;
  /** Set by the driver: fetches again now, or cuts short the wait before a retry. */
  onRefresh?: () => void;
  /** Set by the driver: the network is back or the page woke, so a retry may be due. */
  onWake?: () => void;
}

/** Runs one source until the feed's signal aborts. */
export type SourceDriver = (options: JsonObject, feed: Feed) => void | Promise<void>;

/** The most bytes in one message, reply or file. */
export const MAX_MESSAGE_SIZE = 16 * 1024 * 1024;

export function tooLarge(what: string): Error {
  return new Error(`The ${what} is larger than the limit of ${MAX_MESSAGE_SIZE / 1024 / 1024} MB.`);
}

/** What a server said when it refused a request, also where a gateway passed that on. */
export function bodyOf(error: unknown): Json | undefined {
  return (error as { body?: Json } | undefined)?.body;
}

export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  // Node puts the reason for a failed request or connection one level down.
  const inner = error.cause ?? (error as AggregateError).errors?.[0];
  return inner instanceof Error && /^(fetch failed|terminated|)$/.test(error.message)
    ? messageOf(inner)
    : error.message;
}
