import type { ConnectionSpec, Json } from '@nemo-web/config';
import { Rows, type Snapshot } from '@nemo-web/sources/internal/rows';
import type { SourceListener, SourceStatus } from '@nemo-web/sources/internal/source';
import type { App } from '../app/app.js';

/** Copying the rows for each of a burst of messages would cost more than drawing them. */
const ROWS_WRITE_GAP = 4;

/** Keeps `data.NAME`, `history.NAME` and `status.NAME` in step with one source. */
export class FeedWriter implements SourceListener {
  #rows: Rows;
  #updatedAt?: number;
  #dropped = 0;
  #timer?: ReturnType<typeof setTimeout>;
  #isBehind = false;

  constructor(
    private readonly spec: ConnectionSpec,
    private readonly app: App,
  ) {
    this.#rows = new Rows(spec.options);
  }

  message(value: Json, time: number): void {
    this.#rows.add(value, time);
    this.#write();
  }

  restore(snapshot: Snapshot | undefined, dropped = 0): void {
    this.#dropped += dropped;
    if (dropped > 0) {
      const message = `${this.#dropped.toLocaleString('en')} messages of \`${this.spec.name}\` were dropped: they came faster than this page could take them.`;
      this.app.problems.report(
        { severity: 'warning', code: 'dropped-messages', message, ...this.spec.at },
        `dropped ${this.spec.name}`,
      );
    }
    if (!snapshot) return;
    this.#rows.restore(snapshot);
    this.#write();
  }

  /** A value that is still on show makes every state but `live` a stale one. */
  status({ state, error, waiting, updatedAt = this.#updatedAt }: SourceStatus): void {
    const { name, at } = this.spec;
    const status: SourceStatus = {
      state: state !== 'live' && this.#rows.hasValue ? 'stale' : state,
    };
    if (error) status.error = error;
    if (waiting) status.waiting = waiting;
    if (updatedAt) status.updatedAt = this.#updatedAt = updatedAt;
    if (this.#dropped) status.dropped = this.#dropped;
    this.app.store.set(['status', name], status);

    // A label has no failed state of its own, so the page says it for all of them.
    const { problems } = this.app;
    if (error && !this.spec.options.scope)
      problems.report(
        { severity: 'warning', code: 'source-failed', message: `\`${name}\`: ${error}`, ...at },
        `source ${name}`,
      );
    else problems.resolve(`source ${name}`);
  }

  /** Drops what an earlier query gave, which would pass for the answer to the new one. */
  forget(): void {
    if (this.#rows.hasValue)
      for (const root of ['data', 'history']) this.app.store.set([root, this.spec.name], undefined);
    this.stop();
    this.#rows = new Rows(this.spec.options);
    this.#updatedAt = undefined;
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#isBehind = false;
  }

  #write(): void {
    this.#isBehind = this.#timer !== undefined;
    if (this.#isBehind) return;
    const rows = this.#rows;
    this.app.store.set(['data', this.spec.name], rows.value);
    if (rows.historyLength > 0) this.app.store.set(['history', this.spec.name], rows.history);
    if (!rows.accumulates) return;
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      if (this.#isBehind) this.#write();
    }, ROWS_WRITE_GAP);
  }
}
