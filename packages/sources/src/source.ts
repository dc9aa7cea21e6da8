import type { Json, JsonObject } from '@nemo-web/config';
import { isShallow, LIMITS, toText } from '@nemo-web/config/internal';
import { messageOf, type Feed, type SourceDriver, type Transport } from './driver.js';

export interface SourceStatus {
  state: 'connecting' | 'live' | 'stale' | 'failed';
  error?: string;
  /** It has not begun to connect, because an option needs live data that is missing. */
  waiting?: true;
  /** When the last message came, in epoch milliseconds. */
  updatedAt?: number;
  /** Messages that never reached this viewer's history, because it could not keep up. */
  dropped?: number;
}

export interface SourceListener {
  message(value: Json, time: number): void;
  status(status: SourceStatus): void;
}

/** One running source: it starts the driver, picks `items` from each message, and keeps the status. */
export class RunningSource implements Feed {
  onRefresh?: () => void;
  onWake?: () => void;
  readonly #controller = new AbortController();
  readonly signal = this.#controller.signal;
  #select?: (value: Json) => Json;
  #status: SourceStatus = { state: 'connecting' };

  constructor(
    loadDriver: () => Promise<SourceDriver>,
    options: JsonObject,
    readonly transport: Transport,
    private readonly listener: SourceListener,
  ) {
    listener.status(this.#status);
    this.#start(loadDriver, options).catch((error: unknown) => this.failed(error));
  }

  async #start(loadDriver: () => Promise<SourceDriver>, options: JsonObject): Promise<void> {
    const [driver, items] = await Promise.all([
      loadDriver(),
      options.items ? import('./items.js') : undefined,
    ]);
    this.#select = items?.selector(toText(options.items));
    if (!this.signal.aborted) await driver(options, this);
  }

  message(value: Json): void {
    if (this.signal.aborted) return;
    const updatedAt = Date.now();
    try {
      // Writing deeper data out again, as a gateway does, would overflow the stack.
      if (!isShallow(value))
        throw new Error(`A message is nested deeper than the limit of ${LIMITS.nesting} levels.`);
      this.listener.message(this.#select ? this.#select(value) : value, updatedAt);
      this.#report({ state: 'live', updatedAt });
    } catch (error) {
      this.failed(error);
    }
  }

  connected(): void {
    if (this.#status.state === 'live') return;
    const { error: _error, ...rest } = this.#status;
    this.#report({ ...rest, state: 'live' });
  }

  failed(error: unknown): void {
    const state = this.#status.updatedAt === undefined ? 'failed' : 'stale';
    this.#report({ ...this.#status, state, error: messageOf(error) });
  }

  stop(): void {
    this.#controller.abort();
  }

  #report(status: SourceStatus): void {
    if (this.signal.aborted) return;
    this.#status = status;
    this.listener.status(status);
  }
}
