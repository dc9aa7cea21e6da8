import type { SourceDriver } from './driver.js';
import { milliseconds } from './timing.js';

export const timerSource: SourceDriver = ({ interval, payload, immediate }, feed) => {
  let tick = 0;
  const send = (): void => {
    const timestamp = new Date().toISOString().replace('Z', '+00:00');
    feed.message({ tick: tick++, timestamp, ...(payload !== undefined && { payload }) });
  };
  const timer = setInterval(send, milliseconds(interval) ?? 1000);
  feed.signal.addEventListener('abort', () => clearInterval(timer));
  feed.onRefresh = send;
  if (immediate === false) feed.connected();
  else send();
};
