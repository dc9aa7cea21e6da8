/** A dashboard's compile time, page change, scrolling and heap. */
import { compile } from '@nemo-web/config';
import type { Page } from 'playwright-core';
import { launchBrowser } from '../../../../scripts/support/browser.js';
import { pageWith, startStaticHost } from '../../../../scripts/support/static-host.js';
import { percentile, verdict } from '../data/contest.js';

const ROUNDS = 15;

const pageText = (id: number, next: number): string => `
  p${id}:
    title: "Page ${id} of {{ site }}"
    data:
      adapter: http
      url: "./{{ rows }}.json"
      items: "$.items[*]"
      cache: 1h
    view:
      type: table
      columns:
        - path: $.name
          display: Name
          transform: "{{ value | upper }}"
        - path: $.status
          display: Status
          style:
            - condition: "{{ value == 'Failed' }}"
              color: red
            - default: true
              color: green
        - path: $.size
          display: Size
          transform: "{{ value | filesizeformat }}"
        - path: $.created
          display: Age
          transform: "{{ value | timeago }}"
      row_style:
        - condition: "{{ size > 900000 }}"
          dim: true
    next:
      page: p${next}`;

/** 33 pages make just over 1,000 lines. */
const DASHBOARD = `version: v1\napp: {name: Bench}\nglobals: {site: west, rows: typical}\nstart: p0\npages:${Array.from({ length: 33 }, (_, id) => pageText(id, (id + 1) % 33)).join('')}`;

function rowsText(length: number): string {
  const items = Array.from({ length }, (_, id) => ({
    id,
    name: `service-${id}`,
    status: id % 7 ? 'Running' : 'Failed',
    size: (id * 7919) % 1_000_000,
    created: new Date(1.7e12 + id * 1e6).toISOString(),
  }));
  return JSON.stringify({ items });
}

const FIND = `const dashboard = document.querySelector('nemo-app').component('dashboard');`;

/** From the step back to the frame that has the page's rows. Those are cached, so nothing is fetched. */
const TIME_TO_CHANGE = `(async () => { ${FIND}
  await new Promise((resolve) => setTimeout(resolve, 100));
  await new Promise(requestAnimationFrame);
  const start = performance.now();
  await dashboard.run('back');
  await dashboard.updateComplete;
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  return performance.now() - start;
})()`;

const FRAMES_A_SECOND = `(async () => { ${FIND}
  const viewport = dashboard.shadowRoot.querySelector('nemo-table').shadowRoot.querySelector('[part~=viewport]');
  const start = await new Promise(requestAnimationFrame);
  let end;
  for (let frame = 0; frame < 240; frame++) {
    viewport.scrollTop += 120;
    end = await new Promise(requestAnimationFrame);
  }
  if (viewport.scrollTop < 20000) throw new Error('The table did not scroll.');
  return 240000 / (end - start);
})()`;

const compiles: number[] = [];
for (let round = 0; round < ROUNDS; round++) {
  const start = performance.now();
  const { diagnostics } = await compile(DASHBOARD);
  compiles.push(performance.now() - start);
  if (diagnostics.length > 0) throw new Error(diagnostics[0]!.message);
}

const host = await startStaticHost({
  files: {
    '/': pageWith('<nemo-app src="app.yaml"></nemo-app>'),
    '/large.html': pageWith(`<nemo-app src="app.yaml" vars='{"rows": "large"}'></nemo-app>`),
    '/app.yaml': DASHBOARD,
    '/typical.json': rowsText(500),
    '/large.json': rowsText(50_000),
  },
});
const browser = await launchBrowser();

async function openPage(path: string): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.goto(new URL(path, host.url).href);
  await page.locator('nemo-app').evaluate((app) => (app.style.height = '700px'));
  await page.getByText('SERVICE-1', { exact: true }).waitFor();
  return page;
}

const typical = await openPage('/');
for (let round = 1; round <= ROUNDS; round++) {
  await typical.locator('[part~="viewport"]:focus').waitFor();
  await typical.keyboard.press('Enter');
  await typical.locator('.page', { hasText: `p${round}` }).waitFor();
  await typical.getByText('Row 1/500').waitFor();
}
const changes: number[] = [];
for (let round = 0; round < ROUNDS; round++)
  changes.push(await typical.evaluate<number>(TIME_TO_CHANGE));
const session = await typical.context().newCDPSession(typical);
await session.send('HeapProfiler.collectGarbage');
const heap = (await session.send('Runtime.getHeapUsage')).usedSize / 2 ** 20;
await typical.close();
const frames = await (await openPage('/large.html')).evaluate<number>(FRAMES_A_SECOND);
await browser.close();
await host.close();

const row = (what: string, figure: number, isMet: boolean): object => ({
  what,
  figure: +figure.toFixed(1),
  result: verdict(isMet),
});
const [compiled, changed] = [percentile(compiles, 0.5), percentile(changes, 0.5)];
console.log(
  `\nA dashboard of ${DASHBOARD.split('\n').length} lines (times are medians of ${ROUNDS})`,
);
console.table([
  row('compile, ms (under 100)', compiled, compiled < 100),
  row('page change, ms (under 50)', changed, changed < 50),
  row('scrolling 50,000 rows, frames a second (60)', frames, frames >= 58),
  row('heap after 16 pages of 500 rows, MB (under 50)', heap, heap < 50),
]);
