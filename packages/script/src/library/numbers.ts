import { operateUnary } from '../machine/operators.js';
import { arithmeticError, parseInteger, toInt } from '../values/integers.js';
import { Float, type Char, type Int } from '../values/value.js';
import type { Definitions } from './library.js';

const FLOAT = /^[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|inf(?:inity)?|nan)$/i;

/** Reads a float as Rust does, with no space around it. */
export function parseFloatText(text: string): number | undefined {
  return FLOAT.test(text) ? Number(text.replace(/inf.*/i, 'Infinity')) : undefined;
}

function parseIntOrFail(text: string, radix: number): Int {
  if (radix < 2 || radix > 36) arithmeticError(`Invalid radix: '${radix}'`);
  return parseInteger(text.trim(), radix) ?? arithmeticError(`Error parsing integer '${text}'`);
}

const inRadix = (radix: number) => (value: Int) =>
  BigInt.asUintN(64, BigInt(value)).toString(radix);
const isOdd = (value: Int): boolean => !!(typeof value === 'number' ? value % 2 : value % 2n);

const FLOAT_FUNCTIONS: Record<string, (value: number) => number> = {
  ...Object.fromEntries(
    (
      'sin cos tan sinh cosh tanh asin acos atan asinh acosh atanh sqrt exp abs'.split(
        ' ',
      ) as 'abs'[]
    ).map((name) => [name, Math[name]]),
  ),
  ln: Math.log,
  log: Math.log10,
  'floor .floor': Math.floor,
  'ceiling .ceiling': Math.ceil,
  'round .round': (value) => Math.sign(value) * Math.round(Math.abs(value)),
  'int .int': Math.trunc,
  'fraction .fraction': (value) => value - Math.trunc(value),
  to_degrees: (value) => value * (180 / Math.PI),
  to_radians: (value) => value * (Math.PI / 180),
};

export const numbers = (): Definitions => ({
  ...Object.fromEntries(
    Object.entries(FLOAT_FUNCTIONS).map(([names, apply]) => [
      `${names}(f64)`,
      ({ number }: Float) => new Float(apply(number)),
    ]),
  ),
  'atan(float, float)': (x: number, y: number) => new Float(Math.atan2(x, y)),
  'hypot(float, float)': (x: number, y: number) => new Float(Math.hypot(x, y)),
  'log(float, float)': (x: number, base: number) => new Float(Math.log(x) / Math.log(base)),
  'PI()': () => new Float(Math.PI),
  'E()': () => new Float(Math.E),

  'abs(i64)': (value: Int) => (value < 0 ? operateUnary('-', value) : value),
  'sign(number)': (value: number) =>
    Number.isNaN(value) ? arithmeticError('Sign of NaN is undefined') : Math.sign(value) + 0,
  'min(number, number)': (a: number, b: number) => new Float(a <= b ? a : b),
  'max(number, number)': (a: number, b: number) => new Float(a >= b ? a : b),
  'min(i64, i64)': (a: Int, b: Int) => (a <= b ? a : b),
  'max(i64, i64)': (a: Int, b: Int) => (a >= b ? a : b),
  'is_zero .is_zero(number)': (value: number) => value === 0,
  'is_odd .is_odd(i64)': isOdd,
  'is_even .is_even(i64)': (value: Int) => !isOdd(value),
  'is_nan .is_nan(float)': Number.isNaN,
  'is_finite .is_finite(float)': Number.isFinite,
  'is_infinite .is_infinite(float)': (value: number) => Math.abs(value) === Infinity,

  'to_float(number)': (value: number) => new Float(value),
  'to_int(i64)': (value: Int) => value,
  'to_int(char)': ({ text }: Char) => text.codePointAt(0),
  'to_int(f64)': ({ number }: Float) => {
    if (Math.abs(number) > 2 ** 63) arithmeticError(`Integer overflow: to_int(${number})`);
    if (Math.abs(number) < 2 ** 53 || Number.isNaN(number)) return Math.trunc(number) || 0;
    return toInt(BigInt(number) - BigInt(number === 2 ** 63));
  },
  'parse_int(string)': (text: string) => parseIntOrFail(text, 10),
  'parse_int(string, int)': parseIntOrFail,
  'parse_float(string)': (text: string) =>
    new Float(parseFloatText(text.trim()) ?? arithmeticError(`Error parsing float '${text}'`)),
  'to_hex(i64)': inRadix(16),
  'to_octal(i64)': inRadix(8),
  'to_binary(i64)': inRadix(2),
});
