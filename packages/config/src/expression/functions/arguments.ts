import type { Json, JsonObject } from '../../spec.js';
import { isObject } from '../../values.js';
import { ExpressionError } from '../error.js';
import { asNumber, wrongType, type Value } from '../evaluate.js';

export function asText(value: Value): string {
  return value == null || typeof value === 'object' ? wrongType('text', value) : String(value);
}

export function asInteger(value: Value): number {
  const number = asNumber(value);
  return Number.isInteger(number) ? number : wrongType('a whole number', value);
}

export function asList(value: Value): Json[] {
  return Array.isArray(value) ? value : wrongType('a list', value);
}

export function asObject(value: Value): JsonObject {
  return isObject(value) ? value : wrongType('an object', value);
}

export function wrongArguments(message: string): never {
  throw new ExpressionError('wrong-arguments', message);
}
