/** What a matcher means for an item. */
import type { Matcher, Test } from './matcher.js';

export type Predicate = (item: unknown) => boolean;
export type PatternCompiler = (pattern: string, offset: number) => (text: string) => boolean;

/** Three rows of three on a key's top, and three on its front. */
export const LEGENDS = 12;

const OFF: unknown[] = ['false', '0'];

function member(owner: unknown, name: string): unknown {
  if (typeof owner !== 'object' || owner === null) return name === '0' ? owner : undefined;
  const value = (owner as Record<string, unknown>)[name];
  if (name === '__proto__' || typeof value === 'function') return undefined;
  const labels = name === 'label' && (owner as { labels?: unknown }).labels;
  if (!Array.isArray(labels)) return value;
  return Array.from({ length: LEGENDS }, (_, position): unknown => labels[position]);
}

/** Reads a field or a path. An item that is no object has the one field `value`. */
export function fieldReader(field: string): (item: unknown) => unknown {
  const steps = field.split(/[.[\]]+/).filter(Boolean);
  return (item) => {
    const record = typeof item === 'object' ? item : { value: item };
    return member(record, field) ?? steps.reduce(member, record);
  };
}

function textOf(value: unknown): string {
  if (value instanceof Date) return value.toJSON() ?? '';
  return value === undefined || typeof value === 'object' ? '' : String(value);
}

function numberOf(value: unknown): number {
  return typeof value === 'number' ? value : Number(textOf(value).trim() || NaN);
}

/** The test of one value. A value that is not a number passes no comparison with one. */
function valueTest(test: Test, compilePattern: PatternCompiler): Predicate {
  const { operator, operand, offset } = test;
  if (typeof operand === 'boolean') {
    return (value) => (Boolean(value) && !OFF.includes(value)) === operand;
  }
  if (typeof operand === 'string') {
    if (operator === 'contains') return (value) => textOf(value).includes(operand);
    if (operator !== 'matches') return (value) => textOf(value) === operand;
    const matches = compilePattern(operand, offset);
    return (value) => matches(textOf(value));
  }
  switch (operator) {
    case '<':
      return (value) => numberOf(value) < operand;
    case '<=':
      return (value) => numberOf(value) <= operand;
    case '>':
      return (value) => numberOf(value) > operand;
    case '>=':
      return (value) => numberOf(value) >= operand;
    default:
      return (value) => numberOf(value) === operand;
  }
}

function fieldTest(test: Test, compilePattern: PatternCompiler): Predicate {
  const read = fieldReader(test.field);
  const passes = valueTest(test, compilePattern);
  const needsNumber = typeof test.operand === 'number';
  return (item) => {
    const value = read(item);
    const values: unknown[] = Array.isArray(value) ? value : [value];
    if (test.operator !== '!=') return values.some(passes);
    if (needsNumber && values.every((each) => Number.isNaN(numberOf(each)))) return false;
    return !values.some(passes);
  };
}

export function predicateOf(matcher: Matcher, compilePattern: PatternCompiler): Predicate {
  if (matcher.kind === 'test') return fieldTest(matcher, compilePattern);
  const parts = matcher.parts.map((part) => predicateOf(part, compilePattern));
  if (matcher.kind === 'and') return (item) => parts.every((part) => part(item));
  const isAny: Predicate = (item) => parts.some((part) => part(item));
  return matcher.kind === 'or' ? isAny : (item) => !isAny(item);
}
