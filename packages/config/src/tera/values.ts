import { ExpressionError } from '../expression/error.js';
import type { Json } from '../spec.js';
import { isEqual, isObject, toNumber } from '../values.js';

export type Value = Json | undefined;

/** Characters of one rendering, and items of one made list. */
const MAX_OUTPUT = 1_000_000;

export function fail(message: string): never {
  throw new ExpressionError('template', message);
}

export function withinLimit(size: number): void {
  if (size > MAX_OUTPUT) fail('The template passes the limit of a million characters or steps.');
}

export function print(value: Value): string {
  if (value == null) return '';
  if (Array.isArray(value)) return `[${value.map(print).join(', ')}]`;
  return typeof value === 'object' ? '[object]' : String(value);
}

export function holds(value: Value): boolean {
  return typeof value === 'object' && value ? Object.keys(value).length > 0 : Boolean(value);
}

/** Unlike in Tera, a number or a boolean equals its own text, which is what authors expect. */
export function equals(left: Value, right: Value): boolean {
  const areScalars = [left, right].every((side) => side != null && typeof side !== 'object');
  return areScalars ? String(left) === String(right) : isEqual(left, right);
}

export function contains(container: Value, item: Value): boolean {
  if (Array.isArray(container)) return container.some((member) => equals(member, item));
  if (isObject(container)) return Object.hasOwn(container, print(item));
  return print(container).includes(print(item));
}

export function asNumber(value: Value): number {
  return toNumber(value) ?? fail('A number is needed here.');
}

export function asText(value: Value): string {
  return typeof value === 'object' ? fail('Text is needed here.') : print(value);
}

export function asList(value: Value): Json[] {
  return Array.isArray(value) ? value : fail('A list is needed here.');
}

/** Numbers by size, and text by its characters, which also orders ISO times. */
export function compare(left: Value, right: Value): number {
  const areWords =
    typeof left === 'string' &&
    typeof right === 'string' &&
    (toNumber(left) === undefined || toNumber(right) === undefined);
  if (areWords) return Number(left > right) - Number(left < right);
  return asNumber(left) - asNumber(right);
}
