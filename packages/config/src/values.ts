import type { JsonObject } from './spec.js';

export { own, readPath, setOwn, splitPath } from './keys.js';

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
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

/** The parts of the store. A path that starts with none of them is under `data`. */
export const STORE_ROOTS: readonly string[] = ['data', 'history', 'status'];
