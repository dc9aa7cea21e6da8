import {
  isObject,
  readPath,
  splitPath,
  toText,
  type Json,
  type JsonObject,
} from '@nemo-web/config';

/** The most rows in a history, and the most keys of a keyed source. */
export const MAX_ROWS = 100_000;

/** A message's fields with an object `payload` spread among them, and the time it came. */
function rowOf(message: Json, time: number): JsonObject {
  if (!isObject(message)) return { time, value: message };
  const { payload, ...fields } = message;
  if (!isObject(payload)) return { time, ...message };
  // A payload may give its own time, but cannot pass for another topic's.
  return { time, ...fields, ...payload, ...fields };
}

/** What a source remembers: its latest value, the latest row for each `key`, and its `history`. */
export class Rows {
  /** Whether any message has come. */
  hasValue = false;
  #latest: Json = null;
  #history: JsonObject[] = [];
  readonly #byKey = new Map<string, JsonObject>();
  readonly #key?: string[];
  readonly historyLength: number;

  constructor({ key, history }: JsonObject) {
    this.#key = key ? splitPath(toText(key)) : undefined;
    this.historyLength = Math.min(Math.max(0, Math.floor(Number(history) || 0)), MAX_ROWS);
  }

  /** The latest message, or for a keyed source one row for each key. */
  get value(): Json {
    return this.#key ? [...this.#byKey.values()] : this.#latest;
  }

  get history(): JsonObject[] {
    return this.historyLength > 0 ? this.#history.slice(-this.historyLength) : [];
  }

  add(message: Json, time: number): void {
    this.hasValue = true;
    this.#latest = message;
    if (this.historyLength > 0) this.addToHistory([rowOf(message, time)]);
    if (!this.#key) return;
    for (const item of Array.isArray(message) ? message : [message]) this.#addKeyed(item, time);
  }

  addToHistory(rows: JsonObject[]): void {
    for (const row of rows) this.#history.push(row);
    // Trimming only now and then keeps each message cheap.
    if (this.#history.length > this.historyLength * 2) this.#history = this.history;
  }

  #addKeyed(message: Json, time: number): void {
    const row = rowOf(message, time);
    const key = readPath(row, this.#key!) ?? readPath(message, this.#key!);
    if (key == null) return;
    this.#byKey.set(toText(key), row);
    if (this.#byKey.size > MAX_ROWS) this.#byKey.delete(this.#byKey.keys().next().value!);
  }
}
