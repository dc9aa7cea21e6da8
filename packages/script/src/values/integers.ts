import { fail } from '../errors.js';
import { spend } from '../limits.js';
import type { Int } from './value.js';

export const MAX_INT = 2n ** 63n - 1n;

function fitsInt(exact: bigint): boolean {
  return BigInt.asIntN(64, exact) === exact;
}

/** The one form of an integer: see {@link Int}. Bits beyond the 64th are dropped. */
export function toInt(exact: bigint): Int {
  const wrapped = BigInt.asIntN(64, exact);
  const rounded = Number(wrapped);
  return Number.isSafeInteger(rounded) ? rounded : wrapped;
}

export function arithmeticError(message: string): never {
  fail('ErrorArithmetic', message);
}

function shiftLeft(value: bigint, count: bigint): bigint {
  if (count >= 64n) return 0n;
  return BigInt.asIntN(64, value << (count < -64n ? -64n : count));
}

function power(base: bigint, exponent: bigint): bigint {
  if (exponent < 0n) arithmeticError(`Integer raised to a negative power: ${base} ** ${exponent}`);
  // Past 64 only the bases -1, 0 and 1 fit, and for them only the exponent's parity counts.
  return base ** (exponent > 64n ? 64n + (exponent & 1n) : exponent);
}

const EXACT: Record<string, [name: string, apply: (left: bigint, right: bigint) => bigint]> = {
  '+': ['Addition', (left, right) => left + right],
  '-': ['Subtraction', (left, right) => left - right],
  '*': ['Multiplication', (left, right) => left * right],
  '/': ['Division', (left, right) => left / right],
  // The remainder of the one division that overflows counts as an overflow too.
  '%': ['Modulo division', (left, right) => (fitsInt(left / right) ? left % right : -left)],
  '**': ['Exponential', power],
  '<<': ['Shift', shiftLeft],
  '>>': ['Shift', (left, right) => shiftLeft(left, -right)],
  '&': ['And', (left, right) => left & right],
  '|': ['Or', (left, right) => left | right],
  '^': ['Xor', (left, right) => left ^ right],
};

/** Checked 64-bit arithmetic. The machine has its own fast paths for small operands. */
export function integerOperation(operator: string, left: Int, right: Int): Int {
  if (typeof left === 'number' && typeof right === 'number' && (left | 0) === left) {
    const isSmall = (right | 0) === right;
    if (operator === '|' && isSmall) return left | right;
    if (operator === '^' && isSmall) return left ^ right;
    if (operator === '>>' && right >= 0 && right < 32) return left >> right;
    if (operator === '<<' && right >= 0 && right < 22) return left * (1 << right);
  }
  if (right === 0 && (operator === '/' || operator === '%')) {
    arithmeticError(`Division by zero: ${left} ${operator} 0`);
  }
  spend(20);
  const [name, apply] = EXACT[operator]!;
  const exact = apply(BigInt(left), BigInt(right));
  if (!fitsInt(exact)) arithmeticError(`${name} overflow: ${left} ${operator} ${right}`);
  return toInt(exact);
}

/** Reads an optional sign and digits, and nothing else. */
export function parseInteger(text: string, radix = 10): Int | undefined {
  const [, sign, digits] = /^([+-]?)([\da-z]+)$/i.exec(text) ?? [];
  if (!digits) return undefined;
  let exact = 0n;
  for (const character of digits) {
    const digit = parseInt(character, radix);
    if (Number.isNaN(digit)) return undefined;
    exact = exact * BigInt(radix) + BigInt(sign === '-' ? -digit : digit);
    if (!fitsInt(exact)) return undefined;
  }
  return toInt(exact);
}
