/* Copies values between scripts and JavaScript. */
import { setOwn } from '@nemo-web/config/internal';
import { Dict, Float, List, type Value } from '@nemo-web/script';
import { spend, toText } from '@nemo-web/script/internal';
import { marksAt, type Marks } from './float-marks.js';

/** What copying one value counts for against a script's limit. */
const STEPS = 10;

export function toValue(plain: unknown, marks?: Marks): Value {
  spend(STEPS);
  if (plain == null) return null;
  if (typeof plain === 'string' || typeof plain === 'boolean') return plain;
  if (typeof plain === 'bigint') return Number.isSafeInteger(Number(plain)) ? Number(plain) : plain;
  if (typeof plain === 'number') {
    return Number.isSafeInteger(plain) && marks !== true ? plain + 0 : new Float(plain);
  }
  if (typeof plain !== 'object') return String(plain);
  if (plain instanceof Date) return plain.toJSON();
  if (Array.isArray(plain)) {
    return new List(Array.from(plain, (item, index) => toValue(item, marksAt(marks, `${index}`))));
  }
  return Dict.from(
    Object.entries(plain).map(([key, item]) => [key, toValue(item, marksAt(marks, key))]),
  );
}

/** A type that JSON lacks becomes its text. An integer past 2^53 stays exact, as a bigint. */
export function toPlain(value: Value): unknown {
  spend(STEPS);
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Float) return value.number;
  if (value instanceof List) return value.items.map(toPlain);
  if (!(value instanceof Dict)) return toText(value);
  const object: Record<string, unknown> = {};
  for (const [key, item] of value.pairs()) setOwn(object, key, toPlain(item));
  return object;
}

/** Where a value has floats that would pass for integers. */
export function floatsIn(value: Value): Marks {
  if (value instanceof Float) return Number.isInteger(value.number) || undefined;
  if (!(value instanceof List || value instanceof Dict)) return undefined;
  let marks: Map<string, Marks> | undefined;
  for (const [key, item] of value instanceof List ? value.items.entries() : value.pairs()) {
    const inner = floatsIn(item);
    if (inner) (marks ??= new Map()).set(`${key}`, inner);
  }
  return marks;
}
