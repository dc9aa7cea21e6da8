import type { Json, JsonObject } from '@nemo-web/config';
import { toText } from '@nemo-web/config/internal';
import { messageOf, type Transport } from './driver.js';
import { CLOSED, openLink, type Link, type OpenLink } from './link.js';
import { withTimeout } from './timing.js';

/** Delivers one value at most once, and resolves to the reply if there is one. It never retries. */
export type Sink = (value: Json, options: JsonObject) => Promise<Json>;
/** Makes a sink that lives until `signal` aborts. */
export type SinkDriver = (transport: Transport, signal: AbortSignal) => Sink;

/** What a sink sends for a value: its own words for on and off, inside its `field` if it has one. */
export function payloadFor(value: Json, { payload_on, payload_off, field }: JsonObject): Json {
  const payload =
    typeof value === 'boolean' ? ((value ? payload_on : payload_off) ?? value) : value;
  return field ? { [toText(field)]: payload } : payload;
}

const SEND_TIMEOUT = 10;
const IDLE_TIME = 60_000;

interface Shared {
  url: unknown;
  link: Promise<Link>;
  controller: AbortController;
}

/** The sink that opens a link of this kind when it is first used, and closes it when idle. */
export function linkSink(open: OpenLink): SinkDriver {
  return (transport, signal) => {
    let shared: Shared | undefined;
    let idleTimer: ReturnType<typeof setTimeout> | undefined;
    const drop = (which = shared): void => {
      which?.controller.abort();
      if (which === shared) shared = undefined;
    };
    const connect = (options: JsonObject): Shared => {
      const controller = new AbortController();
      const opened = {
        url: options.url,
        controller,
        link: openLink(open, options, { transport, signal: controller.signal }),
      };
      void opened.link
        .then(({ closed }) => closed)
        .catch(() => undefined)
        .then(() => drop(opened));
      return opened;
    };
    signal.addEventListener('abort', () => {
      clearTimeout(idleTimer);
      drop();
    });

    return async (value, options) => {
      signal.throwIfAborted();
      clearTimeout(idleTimer);
      idleTimer = setTimeout(drop, IDLE_TIME);
      if (shared?.url !== options.url) drop();
      const used = (shared ??= connect(options));
      const link = await used.link;
      const lost = link.closed.then((reason) => {
        throw new Error(`The message was not confirmed. ${messageOf(reason ?? CLOSED)}`);
      });
      await withTimeout(SEND_TIMEOUT, undefined, (timeout) => {
        timeout.addEventListener('abort', () => drop(used));
        return Promise.race([link.send(toText(value), options), lost]);
      });
      return null;
    };
  };
}
