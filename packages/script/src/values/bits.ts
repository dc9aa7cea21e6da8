import { fail } from '../errors.js';
import { spend } from '../limits.js';
import { toInt } from './integers.js';
import type { Int } from './value.js';

export const INT_BITS = 64;

export function bitOutOfBounds(index: Int): never {
  const message = `Bit-field index ${index} out of bounds: only ${INT_BITS} bits in bit-field`;
  fail('ErrorBitFieldBounds', message, { length: INT_BITS, index });
}

/** The position of a bit. A negative index counts from the most significant. */
export function bitIndex(index: Int): number {
  if (index >= INT_BITS || index < -INT_BITS) bitOutOfBounds(index);
  return (Number(index) + INT_BITS) % INT_BITS;
}

function mask(start: number, count: number): bigint {
  spend(40);
  const width = Math.max(0, Math.min(count, INT_BITS - start));
  return BigInt.asIntN(INT_BITS, ((1n << BigInt(width)) - 1n) << BigInt(start));
}

/** A field that reaches the sign bit is extended with it, as in Rhai. */
export function readBits(value: Int, start: number, count: number): Int {
  return toInt((BigInt(value) & mask(start, count)) >> BigInt(start));
}

export function writeBits(value: Int, start: number, count: number, field: Int): Int {
  const bits = mask(start, count);
  return toInt((BigInt(value) & ~bits) | ((BigInt(field) << BigInt(start)) & bits));
}
