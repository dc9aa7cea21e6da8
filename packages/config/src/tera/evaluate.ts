import { pathOf, type Expression } from '../expression/ast.js';
import { readPath } from '../values.js';
import { FILTER, MACRO, TEST } from './expression.js';
import { lookUpCall } from './library.js';
import {
  asNumber,
  compare,
  contains,
  equals,
  fail,
  holds,
  print,
  withinLimit,
  type Value,
} from './values.js';

export interface Context {
  lookUp(name: string): Value;
  /** Counts work against the limit of one rendering. */
  spend(amount: number): void;
  /** Gives the text of one of the template's macros. */
  callMacro(name: string, args: Map<string, Value>): string;
}

export type Evaluate = (context: Context) => Value;

const divisor = (value: Value): number => asNumber(value) || fail('This divides by zero.');

const OPERATORS: Record<string, (left: Value, right: Value) => Value> = {
  '==': equals,
  '!=': (left, right) => !equals(left, right),
  '<': (left, right) => compare(left, right) < 0,
  '<=': (left, right) => compare(left, right) <= 0,
  '>': (left, right) => compare(left, right) > 0,
  '>=': (left, right) => compare(left, right) >= 0,
  '+': (left, right) => asNumber(left) + asNumber(right),
  '-': (left, right) => asNumber(left) - asNumber(right),
  '*': (left, right) => asNumber(left) * asNumber(right),
  '/': (left, right) => asNumber(left) / divisor(right),
  '%': (left, right) => asNumber(left) % divisor(right),
  '~': (left, right) => {
    const text = print(left) + print(right);
    withinLimit(text.length);
    return text;
  },
  in: (left, right) => contains(right, left),
};

/** The same, for a place where an undefined value is an error. */
export function compileRequired(expression: Expression): Evaluate {
  const evaluate = compileExpression(expression);
  const name = pathOf(expression)?.join('.');
  return (context) => {
    const value = evaluate(context);
    return value === undefined
      ? fail(`${name ? `\`${name}\`` : 'A value'} is not defined.`)
      : value;
  };
}

function compileCall({ name: written, items }: Expression & { kind: 'call' }): Evaluate {
  const { kind, name, callable } = lookUpCall(written);
  if (!callable) return () => fail(`There is no ${kind} \`${name}\`.`);
  const [run, ...parameters] = callable;
  const takesUndefined =
    written === `${FILTER}default` || (written[0] === TEST && name.endsWith('defined'));
  const input = (takesUndefined ? compileExpression : compileRequired)(items[0]!);
  const pairs = (items[1] as Expression & { kind: 'object' }).items;
  const args = parameters.map((parameter, position) => {
    const at = pairs.findIndex(
      (key, index) =>
        index % 2 === 0 &&
        key.kind === 'literal' &&
        [parameter, String(position)].includes(key.value as string),
    );
    return at < 0 ? undefined : compileRequired(pairs[at + 1]!);
  });
  return (context) => {
    const result = run(input(context), ...args.map((arg) => arg?.(context)));
    if (Array.isArray(result)) context.spend(result.length);
    return result;
  };
}

function compileMacroCall({ name, items }: Expression & { kind: 'call' }): Evaluate {
  const pairs = (items[1] as Expression & { kind: 'object' }).items.map(compileRequired);
  return (context) => {
    const args = new Map<string, Value>();
    for (let at = 0; at < pairs.length; at += 2)
      args.set(print(pairs[at]!(context)), pairs[at + 1]!(context));
    return context.callMacro(name, args);
  };
}

function compileBinary({ operator, ...sides }: Expression & { kind: 'binary' }): Evaluate {
  const isLogic = operator === 'and' || operator === 'or';
  const [left, right] = [sides.left, sides.right].map(
    isLogic ? compileExpression : compileRequired,
  ) as [Evaluate, Evaluate];
  if (operator === 'and') return (context) => holds(left(context)) && holds(right(context));
  if (operator === 'or') return (context) => holds(left(context)) || holds(right(context));
  const apply = OPERATORS[operator]!;
  return (context) => apply(left(context), right(context));
}

/** Turns an expression into a function, so that each row pays for no walk of the tree. */
export function compileExpression(expression: Expression): Evaluate {
  switch (expression.kind) {
    case 'literal':
      return () => expression.value;
    case 'name':
      return (context) => context.lookUp(expression.name);
    case 'index': {
      const target = compileExpression(expression.target);
      const key = compileRequired(expression.key);
      return (context) => readPath(target(context), [print(key(context))]) as Value;
    }
    case 'list': {
      const items = expression.items.map(compileRequired);
      return (context) => {
        const list = items.map((item) => item(context)!);
        // A list that holds itself twice over doubles with each `set`.
        context.spend(JSON.stringify(list).length);
        return list;
      };
    }
    case 'unary': {
      const operand = compileExpression(expression.operand);
      return expression.operator === '!'
        ? (context) => !holds(operand(context))
        : (context) => -asNumber(operand(context));
    }
    case 'binary':
      return compileBinary(expression);
    default: {
      const call = expression as Expression & { kind: 'call' };
      return call.name.startsWith(MACRO) ? compileMacroCall(call) : compileCall(call);
    }
  }
}
