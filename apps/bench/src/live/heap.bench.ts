/** The heaps of a gateway and of a page over ten minutes of messages. */
import { launchBrowser } from '../../../../scripts/support/browser.js';
import { verdict } from '../data/contest.js';
import { SENSOR_LABELS, startStage } from './stage.js';

const MINUTES = 10;
const PER_SECOND = 500;
/** Growth in MB that is still noise. A leak of 10 bytes a message would be more. */
const FLAT = 2;

const chart = '<line-chart height="120" x-field="time" y-field="value" bind-data="history.feed" />';
const stage = await startStage('gateway', 'key="id" history="1000"', chart + SENSOR_LABELS);
const browser = await launchBrowser(['--js-flags=--expose-gc', '--enable-precise-memory-info']);
const page = await stage.open(browser);

const rows: { minute: number; gateway: number; page: number }[] = [];
for (let minute = 1; minute <= MINUTES; minute++) {
  await stage.stream(PER_SECOND, 60);
  const pageHeap = await page.evaluate<number>(
    '(gc(), performance.memory.usedJSHeapSize / 2 ** 20)',
  );
  rows.push({ minute, gateway: +(await stage.heap()).toFixed(1), page: +pageHeap.toFixed(1) });
}
console.log(`\nHeap after a collection, at ${PER_SECOND} messages a second (MB)`);
console.table(rows);
const [first, last] = [rows[0]!, rows.at(-1)!];
console.log(verdict(last.gateway - first.gateway < FLAT && last.page - first.page < FLAT));

await browser.close();
await stage.close();
