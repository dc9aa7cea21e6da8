/** A page of 1,000 components beside the same page in plain DOM, and the cost of a store write. */
import type { Browser, Page } from 'playwright-core';
import { launchBrowser } from '../../../../scripts/support/browser.js';
import { pageWith, startStaticHost } from '../../../../scripts/support/static-host.js';
import { percentile, verdict } from '../data/contest.js';

const ROUNDS = 9;
const PLAIN_STYLES = `body { margin: 0; font: 14px/20px Inter, system-ui }
  .page { display: flex; flex-direction: column; gap: 16px; padding: 24px }
  .panel { display: flex; flex-direction: column; padding: 16px; border: 1px solid #dde2e7; border-radius: 10px; background: #fff }
  .row { display: flex; gap: 8px; align-items: center }
  input, button { font: inherit; height: 32px; padding: 0 10px; border: 1px solid #dde2e7; border-radius: 6px; background: #fff }`;

const repeat = (count: number, make: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => make(index)).join('\n');

/** Five components a card. */
const config = (cards: number): string =>
  `<layout>${repeat(cards, (n) => `<panel><stack direction="horizontal" spacing="8"><label text="Host ${n}"/><input placeholder="Note"/><button label="Save ${n}"/></stack></panel>`)}</layout>`;
const markup = (cards: number): string =>
  `<div class="page">${repeat(cards, (n) => `<div class="panel"><div class="row"><span>Host ${n}</span><input placeholder="Note"><button>Save ${n}</button></div></div>`)}</div>`;

/** Runs in the page. Both kinds start from text, and end when the frame after `ready` is painted. */
const TIME_TO_PAINT = `async ([kind, text]) => {
  document.body.replaceChildren();
  await new Promise((resolve) => setTimeout(resolve, 100));
  const start = performance.now();
  if (kind === 'plain') document.body.innerHTML = text;
  else await document.body.appendChild(Object.assign(document.createElement('nemo-app'), { config: text })).ready;
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  return performance.now() - start;
}`;

/** Runs in the page. Microseconds from one write until its element has drawn, without the wait for a frame. */
const TIME_TO_WRITE = `async (count) => {
  const app = document.querySelector('nemo-app');
  for (let n = 0; n < count; n++) app.setData('values.v' + n, 0);
  await new Promise((resolve) => setTimeout(resolve, 1000));
  let flush;
  window.requestAnimationFrame = (callback) => (flush = callback, 0);
  const labels = Array.from({ length: 100 }, (_, n) => app.component('l' + n));
  const writes = 20000;
  const start = performance.now();
  for (let n = 0; n < writes; n++) {
    app.setData('values.v' + (n % 100), n + 1);
    flush();
    await labels[n % 100].updateComplete;
  }
  if (labels[99].text !== String(writes)) throw new Error('The writes did not arrive.');
  return ((performance.now() - start) * 1000) / writes;
}`;

const call = (page: Page, code: string, argument: unknown): Promise<number> =>
  page.evaluate(`(${code})(${JSON.stringify(argument)})`);

async function inNewPage(
  browser: Browser,
  url: string,
  measure: (page: Page) => Promise<number>,
): Promise<number> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.goto(url);
  return measure(page).finally(() => page.close());
}

const host = await startStaticHost({
  files: { '/': pageWith('', `<style>${PLAIN_STYLES}</style>`) },
  csp: '',
});
const browser = await launchBrowser();

const times = { nemo: [] as number[], plain: [] as number[] };
for (let round = 0; round < ROUNDS; round++) {
  for (const [kind, make] of [
    ['nemo', config],
    ['plain', markup],
  ] as const) {
    // One card first, so that the code is fetched and the time is that of drawing alone.
    const measure = async (page: Page): Promise<number> => (
      await call(page, TIME_TO_PAINT, [kind, make(1)]),
      call(page, TIME_TO_PAINT, [kind, make(200)])
    );
    times[kind].push(await inNewPage(browser, host.url, measure));
  }
}
const [nemo, plain] = [percentile(times.nemo, 0.5), percentile(times.plain, 0.5)];
console.log(`\n1,000 components, from text to the painted frame (median of ${ROUNDS} new pages)`);
console.table([
  {
    'Nemo ms': Math.round(nemo),
    'plain DOM ms': Math.round(plain),
    times: +(nemo / plain).toFixed(2),
    result: verdict(nemo <= plain * 2),
  },
]);

const writes: Record<number, number> = {};
for (const count of [100, 10_000]) {
  const bound = `<layout>${repeat(count, (n) => `<label id="l${n}" bind-text="data.values.v${n}"/>`)}</layout>`;
  writes[count] = await inNewPage(
    browser,
    host.url,
    async (page) => (
      await call(page, TIME_TO_PAINT, ['nemo', bound]),
      call(page, TIME_TO_WRITE, count)
    ),
  );
}
console.log('\nOne store write, until its element has drawn (µs, mean of 20,000)');
console.table([
  {
    '100 bindings': +writes[100]!.toFixed(1),
    '10,000 bindings': +writes[10_000]!.toFixed(1),
    result: verdict(writes[10_000]! <= writes[100]! * 1.5),
  },
]);

await browser.close();
await host.close();
