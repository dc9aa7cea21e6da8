import type { Json } from '@nemo-web/config';
import { isObject } from '@nemo-web/config/internal';

/**
 * Ages a stream's lines from when this page first saw them. A line's own `time` will not do: it may
 * be the record's, or from a gateway whose clock differs.
 */
export class Expiry {
  readonly #deadlines = new WeakMap<object, number>();
  /** When the oldest of the lines that were last kept is due to go. */
  next = Infinity;

  constructor(private readonly seconds: number) {}

  keep(lines: Json[], now: number): Json[] {
    this.next = Infinity;
    return lines.filter((line) => {
      if (!isObject(line)) return true;
      const deadline = this.#deadlines.get(line) ?? now + this.seconds * 1000;
      this.#deadlines.set(line, deadline);
      if (deadline <= now) return false;
      this.next = Math.min(this.next, deadline);
      return true;
    });
  }
}
