import { fail } from './errors.js';

/** What one run of a script may use. `Infinity` lifts a limit. */
export interface Limits {
  operations: number;
  /** Bytes of UTF-8 in one string. */
  stringSize: number;
  /** Elements in one value, those of nested arrays included. */
  arraySize: number;
  /** Map entries in one value, those of nested maps included. */
  mapSize: number;
  callDepth: number;
}

export const DEFAULT_LIMITS: Readonly<Limits> = {
  operations: 100_000,
  stringSize: 65_536,
  arraySize: 10_000,
  mapSize: 10_000,
  callDepth: 64,
};

/**
 * Rhai counts sorting or copying a whole array as one operation, which would let a loop of them
 * run for minutes. Such work has an allowance of its own, in steps of a few nanoseconds.
 */
export const STEPS_PER_OPERATION = 200;

/** The allowance of the script that is running now. Outside any script there is no end to it. */
export const budget = { limits: DEFAULT_LIMITS, steps: Infinity };

export function tooManyOperations(): never {
  const limit = budget.limits.operations;
  fail('ErrorTooManyOperations', `Too many operations: the limit is ${limit}`);
}

/** Accounts for costly work, in steps, and ends the running script once it has done too much. */
export function spend(steps: number): void {
  if ((budget.steps -= steps) < 0) tooManyOperations();
}

function tooLarge(what: string, limit: number, unit: string): never {
  fail('ErrorDataTooLarge', `${what} too large: the limit is ${limit} ${unit}`);
}

export function checkCounts(elements: number, entries: number): void {
  const { arraySize, mapSize } = budget.limits;
  if (elements > arraySize) tooLarge('Array', arraySize, 'elements');
  if (entries > mapSize) tooLarge('Map', mapSize, 'entries');
}

export function checkBytes(bytes: number): void {
  const { stringSize } = budget.limits;
  if (bytes > stringSize) tooLarge('String', stringSize, 'bytes');
}
