import type { Json, JsonObject } from '@nemo-web/config';
import { isDeepJson, nestedTooDeeply } from './data-limits.js';
import {
  MAX_MESSAGE_SIZE,
  tooLarge,
  type Feed,
  type SourceDriver,
  type Transport,
} from './driver.js';
import type { HttpError } from './http-error.js';
import { backOff, Sleeper } from './timing.js';

/** One connection to a broker or a socket. It never reconnects: a new link is opened instead. */
export interface Link {
  /** Resolves, with the reason, when the connection ends. */
  closed: Promise<unknown>;
  /** Resolves once the other end has the message. */
  send(text: string, options: JsonObject): Promise<unknown>;
}

export interface LinkContext {
  transport: Transport;
  /** Closes the link, also one that is still opening. */
  signal: AbortSignal;
  /** Given for a source, which subscribes before the link counts as open. */
  onMessage?: (value: Json) => void;
}

export type OpenLink = (options: JsonObject, context: LinkContext) => Promise<Link>;

/** Said of a link that ends with no reason. */
export const CLOSED = 'The connection was closed.';

const QUICK_TO_PARSE = 100_000;
const OPEN_TIMEOUT = 10_000;
/** A link that ends sooner than this counts as a failure, so that the waits keep growing. */
const STEADY_AFTER = 5000;

/** A message's bytes or text: JSON if it is JSON, and text otherwise. */
export function parsePayload(payload: string | Uint8Array): Json {
  if (payload.length > MAX_MESSAGE_SIZE) return tooLarge('message').message;
  const text = typeof payload === 'string' ? payload : new TextDecoder().decode(payload);
  // A short one is parsed, and refused by its source.
  if (text.length > QUICK_TO_PARSE && isDeepJson(text)) return nestedTooDeeply().message;
  try {
    return JSON.parse(text) as Json;
  } catch {
    return text;
  }
}

export function onAbort(signal: AbortSignal, listener: () => void): void {
  if (signal.aborted) listener();
  else signal.addEventListener('abort', listener, { once: true });
}

/** Opens a link within the time limit. It is closed when `outer` aborts or it fails. */
export async function openLink(
  open: OpenLink,
  options: JsonObject,
  { signal: outer, ...context }: LinkContext,
): Promise<Link> {
  const controller = new AbortController();
  const { signal } = controller;
  const close = (): void => {
    outer.removeEventListener('abort', close);
    controller.abort();
  };
  onAbort(outer, close);
  const timer = setTimeout(close, OPEN_TIMEOUT);
  const cutOff = new Promise<Error>((resolve) =>
    onAbort(signal, () => resolve(new Error('The connection timed out.'))),
  );
  try {
    const link = await Promise.race([
      open(options, { ...context, signal }),
      cutOff.then((error) => Promise.reject(error)),
    ]);
    return { send: link.send, closed: Promise.race([link.closed, cutOff]).finally(close) };
  } catch (error) {
    close();
    throw error;
  } finally {
    clearTimeout(timer);
  }
}

/** Runs `attempt` again whenever it ends, for ever, with growing and jittered waits. */
export async function retryForever(
  feed: Pick<Feed, 'signal' | 'failed' | 'onRefresh' | 'onWake'>,
  attempt: () => Promise<unknown>,
): Promise<void> {
  const sleeper = new Sleeper(feed.signal);
  feed.onRefresh = feed.onWake = () => sleeper.wake();
  let failures = 0;
  while (!feed.signal.aborted) {
    const started = Date.now();
    const reason = await attempt().catch((error: unknown) => error);
    feed.failed(reason ?? new Error(CLOSED));
    failures = Date.now() - started > STEADY_AFTER ? 1 : failures + 1;
    await sleeper.sleep(Math.max(backOff(failures), (reason as HttpError | undefined)?.pause ?? 0));
  }
}

/** The source that stays subscribed through links of this kind. */
export function linkSource(open: OpenLink): SourceDriver {
  return (options, feed) =>
    retryForever(feed, async () => {
      const { transport, signal } = feed;
      const link = await openLink(open, options, {
        transport,
        signal,
        onMessage: (value) => feed.message(value),
      });
      feed.connected();
      return link.closed;
    });
}
