/** Messages through a gateway into 500 labels: the frames under load, and the delay of one message. */
import { setTimeout as sleep } from 'node:timers/promises';
import { launchBrowser } from '../../../../scripts/support/browser.js';
import { percentile, printFrames, verdict } from '../data/contest.js';
import { SENSOR_LABELS, SENSORS, startStage } from './stage.js';

const SECONDS = 10;
const TWO_FRAMES = 2000 / 60;

const RECORD_FRAMES = `(async () => {
  const frames = [];
  const start = await new Promise(requestAnimationFrame);
  for (let last = start; last - start < ${SECONDS * 1000}; ) {
    const now = await new Promise(requestAnimationFrame);
    frames.push(now - last);
    last = now;
  }
  return frames;
})()`;

/** The first label shows the time at which its message was sent. */
const RECORD_DELAYS = `{
  window.delays = [];
  const label = document.querySelector('nemo-app').component('sensor_0');
  const note = () => setTimeout(() => delays.push(Date.now() - Number(label.text)));
  new MutationObserver(note).observe(label.shadowRoot, { subtree: true, characterData: true });
}`;

const stage = await startStage('gateway', 'key="id"', SENSOR_LABELS);
const browser = await launchBrowser();
const page = await stage.open(browser);
await stage.stream(10_000, 1);

const [frames, rate] = await Promise.all([
  page.evaluate<number[]>(RECORD_FRAMES),
  stage.stream(10_000, SECONDS),
]);
await page.waitForFunction(
  `document.querySelector('nemo-app').component('sensor_${SENSORS - 1}').text === '${10_000 * (SECONDS + 1) - 1}'`,
);
printFrames(`${rate} messages a second into ${SENSORS} labels`, { Nemo: frames });

await page.evaluate(RECORD_DELAYS);
for (let count = 0; count < 100; count++) {
  stage.send({ id: 0, value: Date.now() });
  await sleep(50 + Math.random() * 17);
}
const delays = await page.evaluate<number[]>('delays');
const [p50, p95] = [percentile(delays, 0.5), percentile(delays, 0.95)];
console.log('\nFrom the feed, through the gateway, to the painted frame (ms; at most two frames)');
console.table([{ messages: delays.length, p50, p95, result: verdict(p95 <= TWO_FRAMES) }]);

await browser.close();
await stage.close();
