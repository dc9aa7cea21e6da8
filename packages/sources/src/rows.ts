import type { Json, JsonObject } from '@nemo-web/config';
import { isObject, readPath, splitPath, toText } from '@nemo-web/config/internal';

/** The most rows in a history, and the most keys of a keyed source. */
const MAX_ROWS = 100_000;

/** A message's fields with an object `payload` spread among them, and the time it came. */
function rowOf(message: Json, time: number): JsonObject {
  if (!isObject(message)) return { time, value: message };
  const { payload, ...fields } = message;
  if (!isObject(payload)) return { time, ...message };
  // A payload may give its own time, but cannot pass for another topic's.
  return { time, ...fields, ...payload, ...fields };
}

/** All that a source remembers, as a gateway sends it to a viewer who has none of it. */
export interface Snapshot {
  latest: Json;
  keyed: [key: string, row: JsonObject][];
  history: [arrival: number, row: JsonObject][];
}

/** What a source remembers: its latest value, the latest row for each `key`, and its `history`. */
export class Rows {
  /** Whether any message has come. */
  hasValue = false;
  readonly historyLength: number;
  #latest: Json = null;
  #history: Snapshot['history'] = [];
  readonly #byKey = new Map<string, JsonObject>();
  readonly #key?: string[];

  constructor({ key, history }: JsonObject) {
    this.#key = key ? splitPath(toText(key)) : undefined;
    this.historyLength = Math.min(Math.max(0, Math.floor(Number(history) || 0)), MAX_ROWS);
  }

  /** Whether messages add up. If not, each replaces all before it. */
  get accumulates(): boolean {
    return this.#key !== undefined || this.historyLength > 0;
  }

  /** The latest message, or for a keyed source one row for each key. */
  get value(): Json {
    return this.#key ? [...this.#byKey.values()] : this.#latest;
  }

  get history(): JsonObject[] {
    return this.#recent().map(([, row]) => row);
  }

  add(message: Json, time: number): void {
    this.hasValue = true;
    this.#latest = message;
    if (this.historyLength > 0) {
      // Trimming only now and then keeps each message cheap.
      if (this.#history.push([time, rowOf(message, time)]) > this.historyLength * 1.25)
        this.#history = this.#recent();
    }
    if (!this.#key) return;
    for (const item of Array.isArray(message) ? message : [message]) {
      const row = rowOf(item, time);
      const key = readPath(row, this.#key) ?? readPath(item, this.#key);
      if (key != null) this.#setKeyed(toText(key), row);
    }
  }

  snapshot(): Snapshot | undefined {
    return this.hasValue
      ? { latest: this.#latest, keyed: [...this.#byKey], history: this.#recent() }
      : undefined;
  }

  /** Takes a gateway's memory, and keeps what is older: a gateway that restarted has forgotten it. */
  restore({ latest, keyed, history }: Snapshot): void {
    const since = history[0]?.[0] ?? Infinity;
    this.hasValue = true;
    this.#latest = latest;
    this.#history = [...this.#recent().filter(([arrival]) => arrival < since), ...history];
    for (const [key, row] of keyed) this.#setKeyed(key, row);
  }

  #recent(): Snapshot['history'] {
    return this.#history.slice(Math.max(0, this.#history.length - this.historyLength));
  }

  #setKeyed(key: string, row: JsonObject): void {
    this.#byKey.set(key, row);
    if (this.#byKey.size > MAX_ROWS) this.#byKey.delete(this.#byKey.keys().next().value!);
  }
}
