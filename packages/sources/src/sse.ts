import { toText } from '@nemo-web/config/internal';
import { createParser } from 'eventsource-parser';
import { MAX_MESSAGE_SIZE, tooLarge, type SourceDriver } from './driver.js';
import { HttpError } from './http-error.js';
import { headersOf } from './http.js';
import { parsePayload, retryForever } from './link.js';

/** Server-sent events over `fetch`, which unlike `EventSource` can send headers and never gives up. */
export const sseSource: SourceDriver = ({ url, headers, events }, feed) => {
  const wanted = events as string[] | undefined;
  let lastId: string | undefined;

  return retryForever(feed, async () => {
    const resume: Record<string, string> = lastId ? { 'last-event-id': lastId } : {};
    const init = {
      headers: { accept: 'text/event-stream', ...resume, ...headersOf(headers) },
      signal: feed.signal,
    };
    const response = await feed.transport.fetch(toText(url), init);
    const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
    try {
      if (!response.ok) throw new HttpError(response);
      if (!response.headers.get('content-type')?.includes('event-stream'))
        throw new Error('The reply is not an event stream.');
      feed.connected();

      let unfinished = 0;
      const parser = createParser({
        onEvent({ id, event = 'message', data }) {
          unfinished = 0;
          lastId = id ?? lastId;
          if (!wanted || wanted.includes(event)) feed.message(parsePayload(data));
        },
        onComment: () => (unfinished = 0),
      });
      for (let text; (text = (await reader?.read())?.value) !== undefined;) {
        if ((unfinished += text.length) > MAX_MESSAGE_SIZE) throw tooLarge('event');
        parser.feed(text);
      }
    } finally {
      await reader?.cancel().catch(() => undefined);
    }
  });
};
