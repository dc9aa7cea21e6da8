/* Where Nemo's functions differ from Rhai's, and the few that its guide adds. */
import { Float, ScriptError } from '@nemo-web/script';
import { parseJson, toJson } from '@nemo-web/script/internal';
import type { Definitions, Value } from '@nemo-web/script';
import { stock } from '@nemo-web/script/internal';

type Int = number | bigint;

const MAX_INT = 2n ** 63n - 1n;

/** With no `.0` and no exponent. */
const floatText = (number: number): string => stock.decimal(number + 0);

function saturate(number: number): Int {
  if (Math.abs(number) < 2 ** 53 || Number.isNaN(number)) return Math.trunc(number) || 0;
  if (Math.abs(number) < 2 ** 63) return BigInt(number);
  return number > 0 ? MAX_INT : -MAX_INT - 1n;
}

function clamp<Number extends Int>(value: Number, low: Number, high: Number): Number {
  if (low > high)
    throw new ScriptError('ErrorArithmetic', `Cannot clamp between ${low} and ${high}`);
  return value < low ? low : value > high ? high : value;
}

/** JSON as a value, or `otherwise` if the text is not JSON. */
export function readJson(text: string, otherwise: Value): Value {
  try {
    return parseJson(text);
  } catch (error) {
    if (error instanceof SyntaxError) return otherwise;
    throw error;
  }
}

/** The guide compares a property with "true", and real scripts compare it with `true`. */
function booleanComparisons(): Definitions {
  const isSame = (a: Value, b: Value): boolean => String(a) === String(b);
  const differs = (a: Value, b: Value): boolean => !isSame(a, b);
  return {
    '==(bool, string)': isSame,
    '==(string, bool)': isSame,
    '!=(bool, string)': differs,
    '!=(string, bool)': differs,
  };
}

export const overrides: Definitions = {
  ...booleanComparisons(),
  'trim(string)': stock.trim,
  'replace(string, string, string)': stock.replace,
  'substring(string, int, int)': stock.subString,
  'parse_int(string)': (text: string) => stock.parseInt(text) ?? 0,
  'parse_float(string)': (text: string) => new Float(stock.parseFloat(text) ?? 0),
  'to_string(float)': floatText,
  'to_int(float)': saturate,

  // These take an integer too: to a browser, a source's `20.0` is the integer 20.
  'parse_int(number)': saturate,
  'parse_float(number)': (number: number) => new Float(number),
  'floor(number)': (number: number) => new Float(Math.floor(number)),
  'ceil(number)': (number: number) => new Float(Math.ceil(number)),
  'round(number)': (number: number) => new Float(Math.sign(number) * Math.round(Math.abs(number))),
  'sqrt(number)': (number: number) => new Float(Math.sqrt(number)),
  'pow(number, number)': (base: number, exponent: number) => new Float(base ** exponent),
  'clamp(number, number, number)': (value: number, low: number, high: number) =>
    new Float(clamp(value, low, high)),
  'clamp(i64, i64, i64)': clamp,

  'json_parse(string)': (text: string) => readJson(text, null),
  'json_stringify(any)': toJson,
};
