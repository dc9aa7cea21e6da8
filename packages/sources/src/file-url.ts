import { toText } from '@nemo-web/config/internal';
import type { SourceDriver } from './driver.js';
import { parseFormat } from './formats.js';
import { withReason } from './http-reason.js';
import { readBytes, refusalOf } from './http.js';
import { poll } from './poll.js';
import { withTimeout } from './timing.js';

/** Seconds between looks at a watched file. A server that has not changed it answers 304. */
const WATCH_INTERVAL = 2;

/** A `file` source with no gateway: its path is a URL beside the config. */
export const fileUrlSource: SourceDriver = ({ path, format, encoding, watch, interval }, feed) => {
  let last: string | undefined;
  const read = (signal: AbortSignal): Promise<Response> =>
    feed.transport.fetch(toText(path), { signal, cache: 'no-cache' });
  return poll(
    feed,
    { interval: interval ?? (watch ? WATCH_INTERVAL : undefined), retries: true },
    () =>
      withTimeout(undefined, feed.signal, async (signal) => {
        const response = await read(signal);
        if (!response.ok) throw withReason(await refusalOf(response));
        const value = await parseFormat(
          await readBytes(response),
          format as string | undefined,
          encoding as string | undefined,
        );
        // Watching makes a message for each change, not for each look.
        const previous = last;
        last = JSON.stringify(value);
        return interval === undefined && last === previous ? undefined : value;
      }),
  );
};
