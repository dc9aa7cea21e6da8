import { afterEach, beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { httpSource } from './http.js';
import { sseSource } from './sse.js';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'], now: 0 }));
afterEach(() => void vi.useRealTimers());

/** Runs a source against one answer for 100 s of a fake clock, and gives the second of each request. */
async function requestTimes(driver, options, reply: ResponseInit, body: string | null = null) {
  const times: number[] = [];
  const controller = new AbortController();
  onTestFinished(() => controller.abort());
  const fetch = async () => (times.push(Date.now() / 1000), new Response(body, reply));
  const failed = vi.fn();
  void driver(
    { url: 'api', ...options },
    { transport: { fetch }, signal: controller.signal, failed, connected() {} },
  );
  for (let step = 0; step < 1000; step++) {
    await vi.waitUntil(() => failed.mock.calls.length === times.length, { interval: 0 });
    await vi.advanceTimersByTimeAsync(100);
  }
  return times.map(Math.round);
}

it('retries a failed poll before it is due', async () => {
  const times = await requestTimes(httpSource, { interval: 60 }, { status: 500 });
  expect(times.length).toBeGreaterThan(8);
});

it.each([401, 403, 429])('leaves a poll that got %i until it is due', async (status) => {
  expect(await requestTimes(httpSource, { interval: 60 }, { status })).toEqual([0, 60]);
});

it.each([
  [httpSource, '40', [0, 40, 80]],
  [sseSource, '40', [0, 40, 80]],
  [httpSource, 'Thu, 01 Jan 1970 00:01:39 GMT', [0, 99]],
])('keeps to Retry-After, case %#', async (driver, header, expected) => {
  const times = await requestTimes(
    driver,
    { interval: 5 },
    { status: 503, headers: { 'retry-after': header } },
  );
  expect(times.slice(0, expected.length)).toEqual(expected);
});

it("keeps to an event stream's `retry`", async () => {
  const reply = { headers: { 'content-type': 'text/event-stream' } };
  expect(await requestTimes(sseSource, {}, reply, 'retry: 40000\n\n')).toEqual([0, 40, 80]);
});

it('asks an event stream that answered 204 again only on a refresh', async () => {
  const controller = new AbortController();
  onTestFinished(() => controller.abort());
  const fetch = vi.fn(async () => new Response(null, { status: 204 }));
  const feed: any = {
    transport: { fetch },
    signal: controller.signal,
    connected() {},
    failed() {},
  };
  void sseSource({ url: 'api' }, feed);
  await vi.advanceTimersByTimeAsync(100_000);
  expect(fetch).toHaveBeenCalledTimes(1);
  feed.onRefresh();
  await vi.advanceTimersByTimeAsync(100_000);
  expect(fetch).toHaveBeenCalledTimes(2);
});
