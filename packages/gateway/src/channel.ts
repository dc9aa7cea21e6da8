import type { Json, JsonObject } from '@nemo-web/config';
import type { SourceDriver } from '@nemo-web/sources/internal/driver';
import { Rows } from '@nemo-web/sources/internal/rows';
import {
  RunningSource,
  type SourceListener,
  type SourceStatus,
} from '@nemo-web/sources/internal/source';
import type { GatewayMessage } from '@nemo-web/sources/internal/wire';
import { nodeTransport } from './drivers/drivers.js';

/** Whoever watches a channel. */
export interface Watcher {
  /** `count` is the number of messages in `frame`, for a viewer who has to skip it. */
  deliver(channel: Channel, frame: Buffer, count: number): void;
}

/** Under load, messages are sent in batches at least this many milliseconds apart. */
const BATCH_GAP = 5;

/** One upstream connection, and the viewers who share it. */
export class Channel implements SourceListener {
  readonly watchers = new Set<Watcher>();
  #rows: Rows;
  #status: SourceStatus = { state: 'connecting' };
  #source?: RunningSource;
  #batch: [number, Json][] = [];
  #cancelFlush?: () => void;
  #flushedAt = 0;
  #snapshotFrame?: Buffer;

  constructor(
    readonly id: string,
    options: JsonObject,
    /** Logs a failure, and returns what viewers may read of it. */
    private readonly describe: (error: string) => string,
  ) {
    this.#rows = new Rows(options);
  }

  get historyLength(): number {
    return this.#rows.historyLength;
  }

  start(load: () => Promise<SourceDriver>, options: JsonObject): void {
    this.#source = new RunningSource(load, options, nodeTransport, this);
  }

  message(value: Json, time: number): void {
    this.#rows.add(value, time);
    if (!this.#rows.accumulates) this.#batch.length = 0;
    this.#batch.push([time, value]);
  }

  status(status: SourceStatus): void {
    this.#status = status.error ? { ...status, error: this.describe(status.error) } : status;
    this.#snapshotFrame = undefined;
    if (this.#cancelFlush) return;
    const wait = this.#flushedAt + BATCH_GAP - performance.now();
    if (wait > 0) {
      const timer = setTimeout(() => this.flush(), wait);
      this.#cancelFlush = () => clearTimeout(timer);
    } else {
      const immediate = setImmediate(() => this.flush());
      this.#cancelFlush = () => clearImmediate(immediate);
    }
  }

  /** Sends what has come since the last batch. It is encoded once for all viewers. */
  flush(): void {
    if (!this.#cancelFlush) return;
    this.#cancelFlush();
    this.#cancelFlush = undefined;
    this.#flushedAt = performance.now();
    const messages = this.#batch;
    this.#batch = [];
    const frame = encode({ type: 'update', channel: this.id, status: this.#status, messages });
    for (const watcher of this.watchers) watcher.deliver(this, frame, messages.length);
  }

  /** All that a viewer needs to be up to date. Flush first, or the next batch repeats part of it. */
  snapshot(dropped = 0): Buffer {
    const message: GatewayMessage = {
      type: 'snapshot',
      channel: this.id,
      status: this.#status,
      snapshot: this.#rows.snapshot(),
    };
    return dropped > 0
      ? encode({ ...message, dropped })
      : (this.#snapshotFrame ??= encode(message));
  }

  refresh(): void {
    this.#source?.onRefresh?.();
  }

  close(): void {
    this.#source?.stop();
    this.#cancelFlush?.();
  }
}

export function encode(message: GatewayMessage): Buffer {
  return Buffer.from(JSON.stringify(message));
}
