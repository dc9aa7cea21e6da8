import type { Range } from '../values/value.js';
import type { Definitions } from './library.js';

/** Where a part starts: a negative start counts from the end, and any is brought within bounds. */
export function clampStart(length: number, start: number): number {
  return start < 0 ? Math.max(0, length + start) : Math.min(start, length);
}

/** The start and end of the `count` items at `start`, as far as they exist. */
export function clampSpan(length: number, start: number, count: number): [number, number] {
  const from = clampStart(length, start);
  return [from, Math.min(length, from + Math.max(0, count))];
}

/** The position of an index if it exists, and otherwise -1. */
export function existing(length: number, index: number): number {
  return index >= length || index < -length ? -1 : index + (index < 0 ? length : 0);
}

/**
 * Adds, to each function of `(value, start, count, …)`, the form `(value, range, …)`.
 * In a range a negative start is 0, not a count from the end.
 */
export function withRanges(definitions: Definitions): Definitions {
  const forms = Object.entries(definitions).map(([signature, run]) => [
    signature.replace('int, int', 'span'),
    (value: never, { start, end, inclusive }: Range, ...rest: never[]) => {
      const from = Math.max(0, Number(start));
      const count = Math.max(0, Number(end) - from + +inclusive);
      return run(value, from as never, count as never, ...rest);
    },
  ]);
  return { ...definitions, ...(Object.fromEntries(forms) as Definitions) };
}
