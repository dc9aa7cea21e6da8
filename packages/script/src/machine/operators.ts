/* What operators do once the machine's fast paths for small integers have passed. */
import { fail } from '../errors.js';
import { callMutating, display, findNative, notFound } from '../library/library.js';
import { spend } from '../limits.js';
import { checkSize, Dict, isContainer, List, share } from '../values/containers.js';
import { integerOperation } from '../values/integers.js';
import { compareText, concat } from '../values/text.js';
import { Char, Float, isInt, Range, Tagged, typeOf, untag, type Value } from '../values/value.js';

export const LESS = 1;
export const EQUAL = 2;
export const GREATER = 4;

/** The outcomes for which each comparison holds. */
export const COMPARISONS: ReadonlyMap<string, number> = new Map([
  ['<', LESS],
  ['<=', LESS | EQUAL],
  ['==', EQUAL],
  ['!=', LESS | GREATER],
  ['>=', GREATER | EQUAL],
  ['>', GREATER],
]);

export function mismatch(expected: string, value: Value): never {
  const actual = typeOf(value);
  const message = `Data type incorrect: ${actual} (expecting ${expected})`;
  fail('ErrorMismatchDataType', message, { requested: expected, actual });
}

export function toBoolean(value: Value): boolean {
  if (typeof value === 'boolean') return value;
  return value instanceof Tagged ? toBoolean(value.value) : mismatch('bool', value);
}

function toNumber(value: Value): number | undefined {
  if (value instanceof Float) return value.number;
  return isInt(value) ? Number(value) : undefined;
}

function textOf(value: Value): string | undefined {
  if (typeof value === 'string') return value;
  return value instanceof Char ? value.text : undefined;
}

/** Floats within a relative 2^-52 of each other are equal. */
function compareFloats(left: number, right: number): number {
  if (left === right) return 0;
  const scale = left * right === 0 ? 1 : Math.max(Math.abs(left), Math.abs(right));
  return Math.abs(left - right) / scale <= Number.EPSILON ? 0 : left - right;
}

/** The sign of the order of two values: NaN if it has none, undefined if their types have none. */
export function compare(left: Value, right: Value): number | undefined {
  if (isInt(left) && isInt(right)) return left < right ? -1 : +(left > right);
  const leftText = textOf(left);
  const rightText = textOf(right);
  if (leftText !== undefined && rightText !== undefined) {
    spend(Math.min(leftText.length, rightText.length) >> 5);
    return compareText(leftText, rightText);
  }
  const leftNumber = toNumber(left);
  const rightNumber = toNumber(right);
  if (leftNumber !== undefined && rightNumber !== undefined) {
    return compareFloats(leftNumber, rightNumber);
  }
  return typeof left === 'boolean' && typeof right === 'boolean' ? +left - +right : undefined;
}

/** Deep equality. With `sameType`, as in a `switch`, 2.0 is not 2 and 'a' is not "a". */
export function equals(left: Value, right: Value, sameType = false): boolean {
  spend(typeof left === 'string' ? 1 + (left.length >> 6) : 1);
  if (typeof left !== 'object' && typeof right !== 'object') return left === right;
  if (left instanceof Tagged || right instanceof Tagged) {
    return equals(untag(left), untag(right), sameType);
  }
  if (sameType && typeOf(left) !== typeOf(right)) return false;
  if (left instanceof List && right instanceof List) {
    return (
      left.isBlob === right.isBlob &&
      left.items.length === right.items.length &&
      left.items.every((item, index) => equals(item, right.items[index] as Value, sameType))
    );
  }
  if (left instanceof Dict && right instanceof Dict) {
    return (
      left.values.length === right.values.length &&
      left.keys().every((key) => right.has(key) && equals(left.get(key), right.get(key), sameType))
    );
  }
  if (left instanceof Range && right instanceof Range) {
    return left.start === right.start && left.end === right.end && typeOf(left) === typeOf(right);
  }
  spend(4);
  return left === null ? right === null : compare(left, right) === 0;
}

function comparison(operator: string, outcomes: number, left: Value, right: Value): Value {
  const order = compare(left, right);
  if (order !== undefined) {
    if (Number.isNaN(order)) return operator === '!=';
    return (outcomes & (order < 0 ? LESS : order > 0 ? GREATER : EQUAL)) !== 0;
  }
  const native = findNative(operator, [left, right]);
  if (native) return native.call([left, right]) as Value;
  if (typeOf(left) !== typeOf(right)) return operator === '!=';
  if (left === null) return operator === '==';
  const hasEquality = isContainer(left) || left instanceof Range;
  if (!hasEquality || (operator !== '==' && operator !== '!=')) notFound(operator, [left, right]);
  return equals(left, right) === (operator === '==');
}

function floatOperation(operator: string, left: number, right: number): number | undefined {
  switch (operator) {
    case '+':
      return left + right;
    case '-':
      return left - right;
    case '*':
      return left * right;
    case '/':
      return left / right;
    case '%':
      return left % right;
    case '**':
      return left === 1 ? 1 : left ** right;
    default:
      return undefined;
  }
}

export function operate(operator: string, left: Value, right: Value): Value {
  const outcomes = COMPARISONS.get(operator);
  if (left instanceof Tagged || right instanceof Tagged) {
    return operate(operator, untag(left), untag(right));
  }
  if (outcomes) return comparison(operator, outcomes, left, right);
  if (isInt(left) && isInt(right)) {
    if (operator[0] === '.') return new Range(left, right, operator === '..=');
    return integerOperation(operator, left, right);
  }
  if (left instanceof Float || right instanceof Float) {
    const leftNumber = toNumber(left);
    const rightNumber = toNumber(right);
    if (leftNumber !== undefined && rightNumber !== undefined) {
      const result = floatOperation(operator, leftNumber, rightNumber);
      if (result !== undefined) return new Float(result);
    }
  }
  if (operator === '+' && (typeof left === 'string' || typeof right === 'string')) {
    return concat(display(left, true), display(right, true));
  }
  const operands = [left, right];
  const result = (findNative(operator, operands) ?? notFound(operator, operands)).call(operands);
  return isContainer(result) ? checkSize(result) : (result as Value);
}

/** The new value of a variable after `+=` or its like. A container changes in place if it can. */
export function assignOperation(operator: string, left: Value, right: Value): Value {
  if (!isContainer(left)) return operate(operator, left, right);
  const operands = [left, share(right)];
  const native = findNative(`${operator}=`, operands);
  return native ? callMutating(native, operands).receiver : operate(operator, left, right);
}

export function operateUnary(operator: string, tagged: Value): Value {
  const operand = untag(tagged);
  if (operator === '!') {
    if (typeof operand === 'boolean') return !operand;
  } else if (isInt(operand) || operand instanceof Float) {
    if (operator === '+') return operand;
    if (operand instanceof Float) return new Float(-operand.number);
    return typeof operand === 'number' ? 0 - operand : integerOperation('-', 0, operand);
  }
  notFound(operator, [operand]);
}

/** Whether a `switch` pattern matches. A range takes in floats as well as integers. */
export function matches(pattern: Value, subject: Value): boolean {
  const number = subject instanceof Float ? subject.number : subject;
  if (!(pattern instanceof Range) || !isInt(number)) return equals(pattern, subject, true);
  return inRange(pattern, number);
}

export function inRange({ start, end, inclusive }: Range, number: number | bigint): boolean {
  return number >= start && (inclusive ? number <= end : number < end);
}
