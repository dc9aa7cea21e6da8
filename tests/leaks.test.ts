import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { launchBrowser } from '../scripts/support/browser.js';
import { repository } from '../scripts/support/run.js';
import { serve } from './support/nemo.js';

const WARM_UP = 20;
const ROUNDS = 200;
/** In bytes. The engine's own caches take about 100,000 before they level off. */
const MOST_GROWTH = 250_000;

/** Runs in the page before any script, and keeps the timers and sockets that are alive. */
function trackResources() {
  const page = window as any;
  const alive = (page.alive = new Map<unknown, string>());
  const schedulers = [
    ['setTimeout', 'clearTimeout'],
    ['setInterval', 'clearInterval'],
    ['requestAnimationFrame', 'cancelAnimationFrame'],
  ] as const;
  for (const [start, cancel] of schedulers) {
    const [realStart, realCancel] = [page[start].bind(page), page[cancel].bind(page)];
    const keyOf = (id) => `${start === 'requestAnimationFrame' ? 'frame' : 'timer'} ${id}`;
    page[start] = (callback, ...rest) => {
      const id = realStart(
        (...values) => {
          if (start !== 'setInterval') alive.delete(keyOf(id));
          callback(...values);
        },
        ...rest,
      );
      alive.set(keyOf(id), `${start} ${rest[0]} ${callback}`);
      return id;
    };
    page[cancel] = (id) => {
      alive.delete(keyOf(id));
      realCancel(id);
    };
  }
  page.WebSocket = class extends WebSocket {
    constructor(url, protocols) {
      super(url, protocols);
      alive.set(this, `socket ${url}`);
      this.addEventListener('close', () => alive.delete(this));
    }
  };
}

/** Runs in the page. Some apps go after a tour of their pages with live data, and the rest as soon as they show. */
async function mountAndRemove(rounds: number) {
  for (let round = 0; round < rounds; round++) {
    const app: any = document.createElement('nemo-app');
    app.src = '/_nemo.json';
    document.body.append(app);
    await app.ready;
    const error = app.diagnostics.find(({ severity }) => severity === 'error');
    if (error) throw new Error(error.message);
    if (round % 10 === 0) {
      while (!app.getData('load')) await new Promise(requestAnimationFrame);
      for (const item of app.shadowRoot.querySelectorAll('nemo-sidenav-item')) {
        item.click();
        while (!app.component(item.target).firstElementChild)
          await new Promise(requestAnimationFrame);
        await new Promise((resolve) => setTimeout(resolve, 50));
      }
    }
    await new Promise(requestAnimationFrame);
    app.remove();
  }
}

it('leaves nothing behind when the showcase is mounted and removed 200 times', async () => {
  const server = await serve(join(repository, 'apps/examples/machine/app.xml'));
  // Code that is compiled as it gets hot would count as growth.
  const browser = await launchBrowser(['--js-flags=--jitless']);
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.addInitScript(trackResources);
  // That script reloads the page on a save, and keeps a socket of its own for it.
  await page.route('**/_nemo/page.js', (route) =>
    route.fulfill({ contentType: 'text/javascript' }),
  );
  await page.goto(server.url);
  await page.waitForFunction(() => customElements.get('nemo-app'));
  await page.evaluate(() => document.querySelector('nemo-app')!.remove());
  const debug = await page.context().newCDPSession(page);

  async function restAfter(rounds: number) {
    await page.evaluate(mountAndRemove, rounds);
    await expect.poll(() => page.evaluate(() => [...(window as any).alive.values()])).toEqual([]);
    // The DOM and the script heap free each other in turns.
    for (let turn = 0; turn < 3; turn++) await debug.send('HeapProfiler.collectGarbage');
    const { nodes, jsEventListeners } = await debug.send('Memory.getDOMCounters');
    const { usedSize } = await debug.send('Runtime.getHeapUsage');
    return { nodes, jsEventListeners, usedSize };
  }

  const before = await restAfter(WARM_UP);
  const after = await restAfter(ROUNDS);
  expect(after.jsEventListeners).toBeLessThanOrEqual(before.jsEventListeners);
  expect(after.nodes).toBeLessThanOrEqual(before.nodes);
  expect(after.usedSize - before.usedSize).toBeLessThan(MOST_GROWTH);
  const health = async () => (await fetch(new URL('healthz', server.url))).json();
  await expect.poll(health).toMatchObject({ viewers: 0 });
}, 600_000);
