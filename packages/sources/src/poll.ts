import type { Json } from '@nemo-web/config';
import type { Feed } from './driver.js';
import type { HttpError } from './http-error.js';
import { backOff, milliseconds, Sleeper } from './timing.js';

export interface Schedule {
  /** Seconds between the starts of two reads. Without it, there is one read. */
  interval: unknown;
  /** Whether a failed read may be tried again before it is due. Not so if it changes something. */
  retries: boolean;
}

/** Asking again early would only use up a quota, or lock an account. */
const REFUSALS = [401, 403, 429];

/** Reads now, on each interval and on each refresh. Two reads never overlap. Nothing read means no change. */
export async function poll(
  feed: Feed,
  { interval, retries }: Schedule,
  read: () => Promise<Json | undefined>,
): Promise<void> {
  const period = milliseconds(interval);
  const sleeper = new Sleeper(feed.signal);
  let failures = 0;
  let asked = 0;
  let started = 0;
  let mayRetry = false;
  let pausedUntil = 0;
  feed.onRefresh = () => {
    asked++;
    sleeper.wake();
  };
  // Timers stall in a hidden tab and in sleep.
  feed.onWake = () => {
    if (Date.now() < pausedUntil) return;
    if (mayRetry || Date.now() - started > (period ?? Infinity)) sleeper.wake();
  };

  while (!feed.signal.aborted) {
    const askedBefore = asked;
    started = Date.now();
    try {
      const value = await read();
      if (value === undefined) feed.connected();
      else feed.message(value);
      failures = pausedUntil = 0;
      mayRetry = false;
    } catch (error) {
      const { status = 0, pause = 0 } = Object(error) as Partial<HttpError>;
      failures++;
      mayRetry = retries && (period === undefined || !REFUSALS.includes(status));
      pausedUntil = Date.now() + pause;
      feed.failed(error);
    }
    // A refresh during the read wants data that is newer than that read's.
    if (asked > askedBefore) continue;
    const untilDue = period === undefined ? Infinity : Math.max(0, started + period - Date.now());
    const wait = Math.min(untilDue, mayRetry ? backOff(failures) : Infinity);
    await sleeper.sleep(wait === Infinity ? undefined : Math.max(wait, pausedUntil - Date.now()));
  }
}
