import { LimitExceeded, tooDeep } from '../diagnostics/reporter.js';
import { LIMITS } from '../limits.js';

export const STEP_COST = 16;

/** Bounds the work of expressions, so that loops and doubling values end quickly. */
export class Budget {
  #left: number = LIMITS.work;
  readonly #sizes = new WeakMap<object, number>();

  spend(amount: number): void {
    this.#left -= amount;
    if (this.#left >= 0) return;
    throw new LimitExceeded(
      'The expressions pass the limit of 2 million steps or 32 million characters.',
    );
  }

  /** Pays for a value by its size as JSON. A part that is shared counts each time it appears. */
  pay<T>(value: T): T {
    this.spend(this.#sizeOf(value, 0));
    return value;
  }

  #sizeOf(value: unknown, depth: number): number {
    if (typeof value === 'string') return value.length;
    if (typeof value !== 'object' || value === null) return 1;
    if (depth > LIMITS.nesting) throw tooDeep();
    let size = this.#sizes.get(value);
    if (size === undefined) {
      size = 1;
      for (const item of Object.values(value)) size += 1 + this.#sizeOf(item, depth + 1);
      this.#sizes.set(value, size);
    }
    return size;
  }
}
