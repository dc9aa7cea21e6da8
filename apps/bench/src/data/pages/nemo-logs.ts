import '@nemo-web/components/logs';
import { controlFrames, frameTimes, offer, rest, stage } from './timing.js';

const DURATION = 8000;
const LEVELS = ['\x1b[32mINFO\x1b[0m', 'DEBUG', '\x1b[33mWARN\x1b[0m', '\x1b[1;31mERROR\x1b[0m'];

const logs = Object.assign(document.createElement('nemo-logs'), { title: 'Log', height: 600 });
stage().append(logs);

/** Writes the lines one by one, as they would come from a socket. */
async function flood(linesPerSecond: number, view: object): Promise<object> {
  await Object.assign(logs, { wrap: false, filter: '' }, view).updateComplete;
  let written = 0;
  const frames = await frameTimes(DURATION, (elapsed) => {
    for (; written < (elapsed / 1000) * linesPerSecond; written++) {
      const detail = ' upstream=billing-worker'.repeat(written % 7);
      logs.write(
        `${LEVELS[written % 4]} GET /invoices/${written} 200 in ${written % 90} ms${detail}`,
      );
    }
  });
  await rest();
  const { memory } = performance as unknown as { memory: { usedJSHeapSize: number } };
  return { frames, megabytes: memory.usedJSHeapSize / 1e6 };
}

offer({
  control: controlFrames,
  plain: (rate) => flood(rate, {}),
  wrapped: (rate) => flood(rate, { wrap: true }),
  filtered: (rate) => flood(rate, { filter: '!WARN|ERROR' }),
});
