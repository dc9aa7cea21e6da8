import { spend } from '../limits.js';
import { Dict, List } from './containers.js';
import { toDebug, toText } from './format.js';
import { parseInteger } from './integers.js';
import { Float, isInt, Pointer, untag, type Value } from './value.js';

/**
 * Reads JSON with `2` as an integer, exact to 64 bits, and `2.0` as a float.
 * Throws a `SyntaxError` if the text is not JSON.
 */
export function parseJson(text: string): Value {
  spend(text.length * 8);
  // The platform checks the syntax, so the tokens below are known to come in a valid order.
  JSON.parse(text);
  const tokens = text.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]|[^\s,:[\]{}]+/g);
  const next = (): string => tokens.next().value![0];

  function read(token: string): Value {
    if (token === '[') {
      const items: Value[] = [];
      while ((token = next()) !== ']') items.push(read(token));
      return new List(items);
    }
    if (token === '{') {
      const map = new Dict();
      while ((token = next()) !== '}') map.set(JSON.parse(token) as string, read(next()));
      return map;
    }
    const parsed = JSON.parse(token) as string | number | boolean | null;
    return typeof parsed === 'number' ? (parseInteger(token) ?? new Float(parsed)) : parsed;
  }

  return read(next());
}

/** Writes compact JSON. Whole floats keep their `.0`; `()`, NaN and infinities become `null`. */
export function toJson(tagged: Value): string {
  const value = untag(tagged);
  spend(typeof value === 'string' ? 16 + value.length : 16);
  if (value instanceof List) return `[${value.items.map(toJson).join()}]`;
  if (value instanceof Dict) {
    const pairs = value.pairs().map(([key, item]) => `${toJson(key)}:${toJson(item)}`);
    return `{${pairs.join()}}`;
  }
  if (value instanceof Pointer) {
    return toJson(value.curried.length ? new List([value.name, ...value.curried]) : value.name);
  }
  if (value instanceof Float) return Number.isFinite(value.number) ? toDebug(value) : 'null';
  if (value === null || typeof value === 'boolean' || isInt(value)) return String(value);
  return JSON.stringify(toText(value));
}
