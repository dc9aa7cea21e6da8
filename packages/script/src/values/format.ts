import { spend } from '../limits.js';
import { Dict, List } from './containers.js';
import { Char, Float, Opaque, Pointer, Range, Tagged, type Value } from './value.js';

const ESCAPES: Record<string, string> = { '\n': 'n', '\r': 'r', '\t': 't', '\0': '0' };
const NEEDS_ESCAPE = /["\\\p{C}\p{Grapheme_Extend}]|(?! )\p{Z}/gu;

/** Rhai holds these two bounds as 32-bit floats. */
const PLAIN_BELOW = Math.fround(1e13);
const PLAIN_ABOVE = Math.fround(1e-13);

/** The shortest decimal that reads back as the same number, never with an exponent. */
export function plainDecimal(number: number): string {
  if (Number.isNaN(number)) return 'NaN';
  if (number < 0 || Object.is(number, -0)) return `-${plainDecimal(-number)}`;
  if (number === Infinity) return 'inf';
  const [mantissa, exponent] = String(number).split('e') as [string, string?];
  if (!exponent) return mantissa;
  const digits = mantissa.replace('.', '');
  return +exponent < 0
    ? `0.${'0'.repeat(-exponent - 1)}${digits}`
    : digits.padEnd(+exponent + 1, '0');
}

function formatFloat(number: number, useExponent: boolean): string {
  if (useExponent && number !== 0 && Number.isFinite(number)) {
    return number.toExponential().replace('+', '');
  }
  return plainDecimal(number) + (Number.isInteger(number) ? '.0' : '');
}

function quote(text: string): string {
  const escape = (character: string): string => {
    spend(16);
    if (character === '"' || character === '\\') return `\\${character}`;
    return `\\${ESCAPES[character] ?? `u{${character.codePointAt(0)!.toString(16)}}`}`;
  };
  spend(text.length);
  return `"${text.replace(NEEDS_ESCAPE, escape)}"`;
}

function hexByte(byte: Value, index: number): string {
  spend(16);
  return (index > 0 && index % 8 === 0 ? ' ' : '') + (byte as number).toString(16).padStart(2, '0');
}

/** Rhai's `to_debug`. */
export function toDebug(value: Value): string {
  spend(16);
  if (typeof value === 'string') return quote(value);
  if (value === null) return '()';
  if (value instanceof Float) {
    const size = Math.abs(value.number);
    return formatFloat(value.number, size >= 1e16 || size < 1e-4);
  }
  if (value instanceof List) {
    const { items, isBlob } = value;
    return `[${isBlob ? items.map(hexByte).join('') : items.map(toDebug).join(', ')}]`;
  }
  if (value instanceof Dict) {
    const pairs = value.pairs().map(([key, item]) => `${quote(key)}: ${toDebug(item)}`);
    return `#{${pairs.join(', ')}}`;
  }
  if (value instanceof Char) return value.text;
  if (value instanceof Range) return `${value.start}..${value.inclusive ? '=' : ''}${value.end}`;
  if (value instanceof Pointer) return `Fn(${value.name})`;
  if (value instanceof Opaque) return value.type === 'timestamp' ? '<timestamp>' : value.type;
  return value instanceof Tagged ? toDebug(value.value) : String(value);
}

/** Rhai's own `to_string`, which a host may override for some types. */
export function toText(value: Value): string {
  if (typeof value === 'string') return value;
  if (value === null) return '';
  if (value instanceof Float) {
    const size = Math.abs(value.number);
    return formatFloat(value.number + 0, size > PLAIN_BELOW || size < PLAIN_ABOVE);
  }
  return value instanceof Tagged ? toText(value.value) : toDebug(value);
}
