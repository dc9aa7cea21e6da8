import { literal, type Expression } from '../expression/ast.js';
import { parseOperators, type OperatorLevels } from '../expression/precedence.js';
import type { Scanner } from '../expression/scanner.js';
import { own } from '../values.js';

export const NAME = /[\p{ID_Start}_]\p{ID_Continue}*/uy;
/** Filters and tests are calls whose names start with these, and whose first item is the input. */
export const FILTER = '|';
export const TEST = '?';
/** A macro's name starts with this, as it is called. */
export const MACRO = 'self::';
/** The name under which a `filter` block's text is its filter's input. No template can spell it. */
export const BLOCK_TEXT = '#text';

const LOGIC: OperatorLevels = [{ or: 'or' }, { and: 'and' }];
const COMPARISON: OperatorLevels = [
  { '==': '==', '!=': '!=', '<=': '<=', '>=': '>=', '<': '<', '>': '>' },
];
const ARITHMETIC: OperatorLevels = [
  { '~': '~' },
  { '+': '+', '-': '-' },
  { '*': '*', '/': '/', '%': '%' },
];
const CONSTANTS = { true: true, True: true, false: false, False: false, null: null };

const not = (operand: Expression): Expression => ({ kind: 'unary', operator: '!', operand });

/** Tera's expressions. A call's arguments are one object, in which unnamed ones have numbers. */
export class TeraParser {
  constructor(private readonly scanner: Scanner) {}

  expression(): Expression {
    const { scanner } = this;
    return scanner.nested(true, () => parseOperators(scanner, LOGIC, () => this.#negation()));
  }

  /** The filter of a `filter` block. */
  blockFilter(): Expression {
    return this.#call(FILTER, { kind: 'name', name: BLOCK_TEXT });
  }

  /** A macro's parameters, each with its default. */
  parameters(): Map<string, Expression | undefined> {
    const { scanner } = this;
    const parameters = new Map<string, Expression | undefined>();
    scanner.expect('(');
    this.#separated(')', () => {
      const name = scanner.expect(NAME, 'a name');
      parameters.set(name, scanner.take('=') ? this.expression() : undefined);
    });
    return parameters;
  }

  #negation(): Expression {
    const { scanner } = this;
    if (!scanner.takeWord('not')) return this.#membership();
    scanner.deepen();
    return not(this.#negation());
  }

  #membership(): Expression {
    const { scanner } = this;
    const left = parseOperators(scanner, COMPARISON, () => this.#filtered());
    if (scanner.takeWord('is'))
      return scanner.takeWord('not') ? not(this.#call(TEST, left)) : this.#call(TEST, left);
    const isNegated = scanner.takeWord('not');
    if (!scanner.takeWord('in')) return isNegated ? scanner.fail('`in`') : left;
    const found: Expression = { kind: 'binary', operator: 'in', left, right: this.#filtered() };
    return isNegated ? not(found) : found;
  }

  /** A filter takes all the arithmetic before it, and more arithmetic may follow its result. */
  #filtered(): Expression {
    const { scanner } = this;
    for (const waiting: Expression[] = []; ; scanner.deepen()) {
      const result = parseOperators(scanner, ARITHMETIC, () => waiting.pop() ?? this.#operand());
      if (!scanner.take('|')) return result;
      waiting.push(this.#call(FILTER, result));
    }
  }

  #call(prefix: string, input: Expression): Expression {
    const { scanner } = this;
    const name = scanner.expect(NAME, prefix === TEST ? 'a test' : 'a filter');
    const offset = scanner.offset - name.length;
    return { kind: 'call', name: prefix + name, items: [input, this.#arguments()], offset };
  }

  #arguments(): Expression & { kind: 'object' } {
    const { scanner } = this;
    const items: Expression[] = [];
    if (scanner.take('(')) {
      this.#separated(')', () => {
        const name = scanner.take(/\w+\s*=(?!=)/y)?.replace(/\s*=/, '');
        items.push(literal(name ?? String(items.length / 2)), this.expression());
      });
    }
    return { kind: 'object', items };
  }

  #separated(end: string, read: () => void): void {
    const { scanner } = this;
    while (!scanner.take(end)) {
      read();
      if (!scanner.take(',')) return void scanner.expect(end);
    }
  }

  #operand(): Expression {
    const { scanner } = this;
    if (scanner.take('-')) {
      scanner.deepen();
      return { kind: 'unary', operator: '-', operand: this.#operand() };
    }
    for (let target = this.#term(); ; scanner.deepen()) {
      if (scanner.raw(/\./y)) {
        const key = literal(scanner.expect(/\p{ID_Continue}+/uy, 'a name'));
        target = { kind: 'index', target, key };
      } else if (scanner.raw(/\[/y)) {
        target = { kind: 'index', target, key: this.expression() };
        scanner.expect(']');
      } else {
        return target;
      }
    }
  }

  #term(): Expression {
    const { scanner } = this;
    const quoted = scanner.take(/"[^"]*"|'[^']*'|`[^`]*`/y);
    if (quoted) return literal(quoted.slice(1, -1));
    const number = scanner.take(/\d+(\.\d+)?/y);
    if (number) return literal(Number(number));
    if (scanner.take('(')) {
      const inner = this.expression();
      scanner.expect(')');
      return inner;
    }
    if (scanner.take('[')) {
      const items: Expression[] = [];
      this.#separated(']', () => items.push(this.expression()));
      return { kind: 'list', items };
    }
    const offset = scanner.offset;
    if (scanner.take(MACRO)) {
      const name = MACRO + scanner.expect(NAME, 'a macro');
      return { kind: 'call', name, items: [literal(null), this.#arguments()], offset };
    }
    const name = scanner.expect(NAME, 'a value');
    const constant = own(CONSTANTS, name);
    if (constant !== undefined) return literal(constant);
    if (scanner.peek() !== '(') return { kind: 'name', name, offset };
    const args = this.#arguments();
    if (name === 'get_env') return environmentRead(args.items);
    return { kind: 'call', name, items: [literal(null), args], offset };
  }
}

/** `get_env(name="X", default=…)` becomes `env.X`, so that the compiler sees which name is read. */
function environmentRead(items: Expression[]): Expression {
  const given = (name: string): Expression | undefined =>
    items.find((_item, at) => at % 2 && Reflect.get(items[at - 1]!, 'value') === name);
  const key = given('name') ?? given('0') ?? literal('');
  const read: Expression = { kind: 'index', target: { kind: 'name', name: 'env' }, key };
  const fallback = given('default');
  if (!fallback) return read;
  const args: Expression = { kind: 'object', items: [literal('value'), fallback] };
  return { kind: 'call', name: `${FILTER}default`, items: [read, args] };
}
