import { asNumber, finite, wrongType, type Functions, type Value } from '../evaluate.js';
import { asInteger, asList, asText } from './arguments.js';

/** The arguments as numbers. One list stands for its items. */
const numbers = (values: Value[]): number[] => values.flat(1).map(asNumber);

function parseInteger(value: Value, base: Value): number {
  const text = asText(value);
  const radix = asInteger(base);
  const digits = [...text.replace(/^[+-]/, '')];
  const valid = digits.length > 0 && digits.every((digit) => parseInt(digit, radix) >= 0);
  return valid ? finite(parseInt(text, radix)) : wrongType(`a number in base ${radix}`, value);
}

export const numberFunctions: Functions = {
  abs: (value) => Math.abs(asNumber(value)),
  ceil: (value) => finite(Math.ceil(asNumber(value))),
  floor: (value) => finite(Math.floor(asNumber(value))),
  round(value, digits = 0) {
    const scale = 10 ** asInteger(digits);
    const number = asNumber(value);
    return finite((Math.sign(number) * Math.round(Math.abs(number) * scale)) / scale);
  },
  signum: (value) => Math.sign(asNumber(value)),
  pow: (base, exponent) => finite(asNumber(base) ** asNumber(exponent)),
  log: (value, base) => finite(Math.log(asNumber(value)) / Math.log(asNumber(base))),
  min: (first, ...rest) =>
    finite(numbers([first, ...rest]).reduce((a, b) => Math.min(a, b), Infinity)),
  max: (first, ...rest) =>
    finite(numbers([first, ...rest]).reduce((a, b) => Math.max(a, b), -Infinity)),
  sum: (list) => finite(numbers(asList(list)).reduce((total, item) => total + item, 0)),
  parseint: parseInteger,
  tonumber: (value) => (value == null ? null : asNumber(value)),
};
