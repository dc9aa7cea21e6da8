import { toText } from '@nemo-web/config/internal';
import { createParser, type ParserCallbacks } from 'eventsource-parser';
import { MAX_MESSAGE_SIZE, messageOf, tooLarge, type SourceDriver } from './driver.js';
import { LONGEST_PAUSE } from './http-error.js';
import { withReason } from './http-reason.js';
import { headersOf, refusalOf } from './http.js';
import { CLOSED, parsePayload, retryForever } from './link.js';
import { Sleeper } from './timing.js';

/** How a server says that there will be no more events. */
const NO_CONTENT = 204;

/** A header holds bytes, and an id may be any text. */
const asHeader = (id: string): string =>
  Array.from(new TextEncoder().encode(id), (byte) => String.fromCharCode(byte)).join('');

async function readEvents(response: Response, callbacks: ParserCallbacks): Promise<void> {
  const parser = createParser({
    ...callbacks,
    maxBufferSize: MAX_MESSAGE_SIZE,
    onError({ type }) {
      if (type === 'max-buffer-size-exceeded') throw tooLarge('event');
    },
  });
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  try {
    for (let text; (text = (await reader?.read())?.value) !== undefined;) parser.feed(text);
  } finally {
    await reader?.cancel().catch(() => undefined);
  }
}

/** Server-sent events over `fetch`, which unlike `EventSource` can send headers and outlives a failure. */
export const sseSource: SourceDriver = ({ url, headers, events }, feed) => {
  const { signal, transport } = feed;
  const wanted = events as string[] | undefined;
  const idle = new Sleeper(signal);
  let lastId = '';
  let pause = 0;

  const ask = (after: string): Promise<Response> => {
    const all = new Headers(headersOf(headers));
    if (!all.has('accept')) all.set('accept', 'text/event-stream');
    if (after) all.set('last-event-id', asHeader(after));
    return transport.fetch(toText(url), { headers: all, signal, cache: 'no-store' });
  };
  const isOtherOrigin = (): boolean =>
    typeof location !== 'undefined' &&
    new URL(transport.resolve(toText(url))).origin !== location.origin;
  // The id needs a preflight, which a server that was written for `EventSource` may not answer.
  const connect = (): Promise<Response> =>
    ask(lastId).catch((error: unknown) =>
      lastId && isOtherOrigin() ? ask('') : Promise.reject(error),
    );

  const follow = async (): Promise<void> => {
    let response;
    while ((response = await connect()).status === NO_CONTENT) {
      const { onRefresh } = feed;
      feed.connected();
      feed.onRefresh = () => idle.wake();
      await idle.sleep();
      feed.onRefresh = onRefresh;
      signal.throwIfAborted();
    }
    if (!response.ok) throw withReason(await refusalOf(response));
    if (!/event-stream/i.test(response.headers.get('content-type') ?? '')) {
      await response.body?.cancel();
      throw new Error('The reply is not an event stream.');
    }
    feed.connected();
    await readEvents(response, {
      onEvent({ id, event = 'message', data }) {
        lastId = id ?? lastId;
        if (!wanted || wanted.includes(event)) feed.message(parsePayload(data));
      },
      onRetry: (asked) => (pause = Math.min(asked, LONGEST_PAUSE)),
    });
  };

  return retryForever(feed, async () => {
    const reason = await follow().catch((error: unknown) => error as { pause?: number });
    return Object.assign(new Error(messageOf(reason ?? CLOSED)), { pause: reason?.pause || pause });
  });
};
