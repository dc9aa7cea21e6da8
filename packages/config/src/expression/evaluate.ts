import { suggest } from '../diagnostics/suggest.js';
import type { Json, JsonObject } from '../spec.js';
import { isEqual, isObject, isTruthy, own, setOwn, toNumber, toText } from '../values.js';
import { pathOf, SPLAT_ITEM, type Expression, type ForExpression } from './ast.js';
import { STEP_COST, type Budget } from './budget.js';
import { ExpressionError } from './error.js';

/** `undefined` is a value that is missing, such as live data that has yet to arrive. */
export type Value = Json | undefined;
export type ExpressionFunction = (this: Environment, ...values: Value[]) => Value;
export type Functions = Readonly<Record<string, ExpressionFunction>>;

export interface Environment {
  lookUp(name: string): Value;
  /** Reads a whole path in one step, so that a store need not hand out all that is above it. */
  readPath?(keys: string[]): Value;
  functions: Functions;
  budget: Budget;
  /** Called for a key that is not there. Without it the result is simply missing. */
  onMissing?(target: Value, key: string, expression: Expression & { kind: 'index' }): Value;
}

type Node<Kind> = Expression & { kind: Kind };

export function describe(value: Value): string {
  if (value == null) return 'null';
  if (typeof value !== 'object') return JSON.stringify(value).slice(0, 40);
  return Array.isArray(value) ? 'a list' : 'an object';
}

export function wrongType(expected: string, value: Value): never {
  throw new ExpressionError('wrong-type', `Expected ${expected}, but got ${describe(value)}.`);
}

export function asNumber(value: Value): number {
  return toNumber(value) ?? wrongType('a number', value);
}

export function finite(result: number): number {
  // Adding zero turns -0, which JSON cannot hold, into 0.
  if (Number.isFinite(result)) return result + 0;
  throw new ExpressionError('not-a-number', 'The result is no number. Is this a division by zero?');
}

/** Negative, zero or positive; NaN when the two have no order, which fails every comparison. */
function compare(left: Value, right: Value): number {
  const difference = (toNumber(left) ?? NaN) - (toNumber(right) ?? NaN);
  if (!Number.isNaN(difference) || typeof left !== 'string' || typeof right !== 'string') {
    return difference;
  }
  return Number(left > right) - Number(left < right);
}

const OPERATORS: Record<string, (left: Value, right: Value) => Value> = {
  '==': isEqual,
  '!=': (left, right) => !isEqual(left, right),
  '<': (left, right) => compare(left, right) < 0,
  '<=': (left, right) => compare(left, right) <= 0,
  '>': (left, right) => compare(left, right) > 0,
  '>=': (left, right) => compare(left, right) >= 0,
  '+': (left, right) => finite(asNumber(left) + asNumber(right)),
  '-': (left, right) => finite(asNumber(left) - asNumber(right)),
  '*': (left, right) => finite(asNumber(left) * asNumber(right)),
  '/': (left, right) => finite(asNumber(left) / asNumber(right)),
  '%': (left, right) => finite(asNumber(left) % asNumber(right)),
};

function withNames(outer: Environment, names: Map<string | undefined, Value>): Environment {
  const lookUp = (name: string): Value => (names.has(name) ? names.get(name) : outer.lookUp(name));
  return { ...outer, lookUp, readPath: undefined };
}

function evaluateBinary(
  { operator, left, right }: Node<'binary'>,
  environment: Environment,
): Value {
  const first = evaluate(left, environment);
  if (operator === '&&') return isTruthy(first) && isTruthy(evaluate(right, environment));
  if (operator === '||') return isTruthy(first) || isTruthy(evaluate(right, environment));
  const second = evaluate(right, environment);
  if (typeof first === 'object' && typeof second === 'object') environment.budget.pay(second);
  return own(OPERATORS, operator)!(first, second);
}

function evaluateIndex(expression: Node<'index'>, environment: Environment): Value {
  const path = environment.readPath && pathOf(expression);
  if (path) return environment.readPath!(path);
  const target = evaluate(expression.target, environment);
  const key = toText(evaluate(expression.key, environment));
  const value = typeof target === 'object' && target ? own(target as JsonObject, key) : undefined;
  return value === undefined ? environment.onMissing?.(target, key, expression) : value;
}

/** The keys and items of a list, or of an object in the order of its keys. */
export function entriesOf(collection: Value): [Json, Json][] {
  if (Array.isArray(collection)) return [...collection.entries()];
  if (!isObject(collection)) return wrongType('a list or an object', collection);
  return Object.entries(collection).sort(([left], [right]) => (left < right ? -1 : 1));
}

function evaluateFor(loop: ForExpression, outer: Environment): Value {
  const names = new Map<string | undefined, Value>();
  const environment = withNames(outer, names);
  const list: Json[] = [];
  const object: JsonObject = {};
  for (const [index, item] of entriesOf(evaluate(loop.collection, outer))) {
    names.set(loop.index, index).set(loop.item, item);
    if (loop.filter && !isTruthy(evaluate(loop.filter, environment))) continue;
    const result = evaluate(loop.result, environment) ?? null;
    if (!loop.resultKey) {
      list.push(result);
      continue;
    }
    const key = toText(evaluate(loop.resultKey, environment));
    const earlier = own(object, key);
    if (earlier === undefined) setOwn(object, key, loop.group ? [result] : result);
    else if (loop.group) (earlier as Json[]).push(result);
    else
      throw new ExpressionError(
        'duplicate-key',
        `Two items have the key "${key}".`,
        undefined,
        'add `...` to group them',
      );
  }
  return loop.resultKey ? object : list;
}

function evaluateSplat({ target, each }: Node<'splat'>, outer: Environment): Value {
  const names = new Map<string | undefined, Value>();
  const environment = withNames(outer, names);
  const items = evaluate(target, outer) ?? [];
  return (Array.isArray(items) ? items : [items]).map((item) => {
    names.set(SPLAT_ITEM, item);
    return evaluate(each, environment) ?? null;
  });
}

function attempt(expression: Expression, environment: Environment): Value {
  try {
    return evaluate(expression, environment);
  } catch (error) {
    if (error instanceof ExpressionError) return undefined;
    throw error;
  }
}

export function findFunction(
  name: string,
  functions: Functions,
  offset?: number,
): ExpressionFunction {
  const found = own(functions, name);
  if (found) return found;
  const hint = suggest(name, Object.keys(functions));
  throw new ExpressionError('unknown-function', `There is no function \`${name}\`.`, offset, hint);
}

function evaluateCall({ name, items, spread }: Node<'call'>, environment: Environment): Value {
  if (name === 'try' || name === 'can') {
    const found = items
      .map((item) => attempt(item, environment))
      .find((value) => value !== undefined);
    if (name === 'can') return found !== undefined;
    return found === undefined && items[0] ? evaluate(items[0], environment) : found;
  }
  const callee = findFunction(name, environment.functions);
  const values = items.map((item) => evaluate(item, environment));
  const rest = spread ? entriesOf(values.pop()).map(([, item]) => item) : [];
  if (rest.length > 10_000) wrongType('at most 10,000 arguments', rest);
  values.push(...rest);
  if (values.length < callee.length) {
    throw new ExpressionError('wrong-arguments', `\`${name}\` needs ${callee.length} argument(s).`);
  }
  for (const value of values) environment.budget.spend((value as string | null)?.length ?? 0);
  return environment.budget.pay(callee.apply(environment, values));
}

function evaluateNode(expression: Expression, environment: Environment): Value {
  const { budget } = environment;
  const valueOf = (child: Expression): Value => evaluate(child, environment);
  switch (expression.kind) {
    case 'literal':
      return expression.value;
    case 'name':
      return environment.lookUp(expression.name);
    case 'index':
      return evaluateIndex(expression, environment);
    case 'splat':
      return budget.pay(evaluateSplat(expression, environment));
    case 'call':
      return evaluateCall(expression, environment);
    case 'unary': {
      const operand = valueOf(expression.operand);
      return expression.operator === '!' ? !isTruthy(operand) : finite(-asNumber(operand));
    }
    case 'binary':
      return evaluateBinary(expression, environment);
    case 'conditional':
      return valueOf(isTruthy(valueOf(expression.test)) ? expression.yes : expression.no);
    case 'list':
      return budget.pay(expression.items.map((item) => valueOf(item) ?? null));
    case 'object': {
      const object: JsonObject = {};
      const values = expression.items.map(valueOf);
      for (let index = 0; index < values.length; index += 2) {
        setOwn(object, toText(values[index]), values[index + 1] ?? null);
      }
      return budget.pay(object);
    }
    case 'template':
      return expression.items.map((item) => toText(budget.pay(valueOf(item)))).join('');
    case 'for':
      return budget.pay(evaluateFor(expression, environment));
  }
}

/** Throws an {@link ExpressionError} that has the offset of the part at fault. */
export function evaluate(expression: Expression, environment: Environment): Value {
  environment.budget.spend(STEP_COST);
  try {
    return evaluateNode(expression, environment);
  } catch (error) {
    if (error instanceof ExpressionError) error.offset ??= expression.offset;
    throw error;
  }
}
