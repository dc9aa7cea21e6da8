import type { JsonObject } from './spec.js';

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Reads a key that came from a user, so that `constructor` finds nothing inherited. */
export function own<T>(
  record: Readonly<Record<string, T>> | undefined,
  key: string,
): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

/** Writes a key that came from a user, so that `__proto__` is a key like any other. */
export function setOwn<T>(record: Record<string, T>, key: string, value: T): void {
  if (key !== '__proto__') record[key] = value;
  else
    Object.defineProperty(record, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
}

/** A value as a person reads it. Lists and objects are JSON. */
export function toText(value: unknown): string {
  if (value === undefined) return '';
  if (typeof value !== 'object') return String(value);
  return JSON.stringify(value, (_key, item) => (typeof item === 'bigint' ? String(item) : item));
}

/** Only false and nothing fail a condition: 0 and the empty text pass, as in desktop Nemo. */
export function isTruthy(value: unknown): boolean {
  return value != null && value !== false && value !== 'false';
}

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** The finite number that a value is or spells. */
export function toNumber(value: unknown): number | undefined {
  const number = typeof value === 'string' && NUMBER.test(value) ? Number(value) : value;
  return Number.isFinite(number) ? (number as number) : undefined;
}

export function isEqual(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (left == null || right == null) return left == null && right == null;
  if (typeof left !== 'object' || typeof right !== 'object') return false;
  if (Array.isArray(left) !== Array.isArray(right)) return false;
  const entries = Object.entries(left);
  return (
    entries.length === Object.keys(right).length &&
    entries.every(
      ([key, value]) => Object.hasOwn(right, key) && isEqual(value, (right as JsonObject)[key]),
    )
  );
}

/** `HeaderBar`, `header-bar` and `HEADER_BAR` are all `header_bar`. */
export function snakeCase(name: string): string {
  return name
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replaceAll('-', '_')
    .toLowerCase();
}

export function kebabCase(name: string): string {
  return name.replaceAll('_', '-');
}

/** The keys of a store path: `rows[0].name` and `rows.0.name` are the same. */
export function splitPath(path: string): string[] {
  const keys = path.trim().matchAll(/\[(?:"([^"]*)"|'([^']*)')\]|[^.[\]]+/g);
  return Array.from(keys, (match) => match[1] ?? match[2] ?? match[0]);
}

/** The parts of the store. A path that starts with none of them is under `data`. */
export const STORE_ROOTS: readonly string[] = ['data', 'history', 'status'];

/** The value that `keys` lead to, or nothing. Only a value's own keys count. */
export function readPath(start: unknown, keys: readonly string[]): unknown {
  let value = start;
  for (const key of keys) {
    if (typeof value !== 'object' || value === null) return undefined;
    value = own(value as Record<string, unknown>, key);
  }
  return value;
}
