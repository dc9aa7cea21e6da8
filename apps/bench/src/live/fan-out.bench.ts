/** One gateway with 1,000 viewers, beside a bare broadcast with the `ws` package. */
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { WebSocket } from 'ws';
import { percentile, verdict } from '../data/contest.js';
import { startStage } from './stage.js';

const VIEWERS = 1000;
/** Messages in flight, and how many times they are sent. One at a time leaves nothing to batch. */
const PACES = { 'one at a time': [1, 100], 'in bursts of 50': [50, 5] } as const;

/** Deliveries a second at each pace. Every viewer gets, and parses, every message. */
async function measure(kind: 'gateway' | 'bare'): Promise<number[]> {
  const stage = await startStage(kind, 'history="100"');
  let awaited = 0;
  let allArrived = (): void => {};
  const viewers: WebSocket[] = [];
  for (let count = 0; count < VIEWERS; count++) {
    const viewer = new WebSocket(stage.url.replace('http', 'ws'), 'nemo.v1');
    viewer.on('message', (data) => {
      const frame = JSON.parse(String(data)) as { messages?: unknown[] };
      awaited -= kind === 'bare' ? 1 : (frame.messages?.length ?? 0);
      if (awaited === 0) allArrived();
    });
    await once(viewer, 'open');
    viewer.send(JSON.stringify({ type: 'subscribe', name: 'feed', inputs: [] }));
    viewers.push(viewer);
  }
  await stage.subscribed;
  await sleep(500);

  const rates: number[] = [];
  for (const [burst, rounds] of Object.values(PACES)) {
    const start = performance.now();
    for (let round = 0; round < rounds; round++) {
      awaited = burst * VIEWERS;
      for (let id = 0; id < burst; id++)
        stage.send({ id, topic: 'sensors/attic', payload: { celsius: 21.5 } });
      await new Promise<void>((resolve) => (allArrived = resolve));
    }
    rates.push((burst * rounds * VIEWERS * 1000) / (performance.now() - start));
  }
  for (const viewer of viewers) viewer.terminate();
  await stage.close();
  return rates;
}

const runs = { gateway: [] as number[][], bare: [] as number[][] };
for (let round = 0; round < 3; round++) {
  for (const kind of ['gateway', 'bare'] as const) runs[kind].push(await measure(kind));
}
const rows = Object.keys(PACES).map((pace, index) => {
  const [gateway, bare] = [runs.gateway, runs.bare].map((rates) =>
    Math.round(
      percentile(
        rates.map((rate) => rate[index]!),
        0.5,
      ),
    ),
  ) as [number, number];
  return [
    pace,
    {
      gateway,
      'bare ws': bare,
      '%': Math.round((gateway / bare) * 100),
      result: verdict(gateway >= bare * 0.8),
    },
  ];
});
console.log(`\nMessages delivered a second to ${VIEWERS} viewers (median of 3; at least 80%)`);
console.table(Object.fromEntries(rows));
