import { tooMany } from '../diagnostics/reporter.js';
import { LIMITS } from '../limits.js';
import { own } from '../values.js';
import { literal, SPLAT_ITEM, type Expression } from './ast.js';
import { ExpressionError } from './error.js';
import { parseOperators, type OperatorLevels } from './precedence.js';
import { IDENTIFIER, type Scanner } from './scanner.js';
import { parseHeredoc, parseQuoted } from './strings.js';

const LOGIC: OperatorLevels = [
  { '||': '||', or: '||' },
  { '&&': '&&', and: '&&' },
];
const ARITHMETIC: OperatorLevels = [
  { '==': '==', '!=': '!=' },
  { '<=': '<=', '>=': '>=', '<': '<', '>': '>' },
  { '+': '+', '-': '-' },
  { '*': '*', '/': '/', '%': '%' },
];
const CONSTANTS = { true: true, false: false, null: null };

export interface LoopHeader {
  item: string;
  index?: string;
  collection: Expression;
}

/**
 * HCL's expressions, which are also those of `${}` in XML. Beyond HCL it reads single-quoted
 * text, and `and`, `or` and `not`, since `&&` is awkward in XML.
 */
export class ExpressionParser {
  #values = 0;

  constructor(readonly scanner: Scanner) {}

  expression(multiline = this.scanner.multiline): Expression {
    const { scanner } = this;
    this.countValue();
    return scanner.nested(multiline, () => {
      const test = parseOperators(scanner, LOGIC, () => this.#negation());
      if (!scanner.take('?')) return test;
      const yes = this.expression();
      scanner.expect(':');
      return { kind: 'conditional', test, yes, no: this.expression() };
    });
  }

  countValue(): void {
    if (++this.#values > LIMITS.values) throw tooMany('values', LIMITS.values);
  }

  /** `item in list`, or `index, item in list`. */
  loopHeader(): LoopHeader {
    const { scanner } = this;
    const first = scanner.expect(IDENTIFIER, 'a name');
    const second = scanner.take(',') && scanner.expect(IDENTIFIER, 'a name');
    if (!scanner.takeWord('in')) scanner.fail('`in`');
    const collection = this.expression();
    return second ? { index: first, item: second, collection } : { item: first, collection };
  }

  /** `not` binds more loosely than a comparison, as it does in English. */
  #negation(): Expression {
    const { scanner } = this;
    if (!scanner.takeWord('not')) return parseOperators(scanner, ARITHMETIC, () => this.#unary());
    scanner.deepen();
    return { kind: 'unary', operator: '!', operand: this.#negation() };
  }

  #unary(): Expression {
    const operator = this.scanner.take(/[-!]/y) as '-' | '!' | undefined;
    if (!operator) return this.#accesses(this.#term());
    const offset = this.scanner.offset - 1;
    this.scanner.deepen();
    return { kind: 'unary', operator, operand: this.#unary(), offset };
  }

  /** Attributes, indexes and splats. After the old `.*` only attributes apply to each item. */
  #accesses(start: Expression, attributesOnly = false): Expression {
    const { scanner } = this;
    const item: Expression = { kind: 'name', name: SPLAT_ITEM };
    for (let target = start; ; scanner.deepen()) {
      const next = scanner.peek();
      if (next !== '.' && next !== '[') return target;
      const offset = scanner.offset + 1;
      if (scanner.raw(/\.(?![.*])/y)) {
        const key =
          scanner.take(/\d+(?![\w-])/y) ?? scanner.expect(/[\p{ID_Continue}-]+/uy, 'a name');
        target = { kind: 'index', target, key: literal(/^\d+$/.test(key) ? +key : key), offset };
      } else if (attributesOnly) {
        return target;
      } else if (scanner.raw(/\.\*|\[\s*\*\s*\]/y)) {
        scanner.deepen();
        target = { kind: 'splat', target, each: this.#accesses(item, next === '.') };
      } else if (scanner.raw(/\[/y)) {
        target = { kind: 'index', target, key: this.#enclosed(']'), offset };
      } else {
        return target;
      }
    }
  }

  #term(): Expression {
    const { scanner } = this;
    const number = scanner.take(/(\d+(\.\d+)?|\.\d+)([eE][+-]?\d+)?/y);
    if (number) {
      if (Number.isFinite(Number(number))) return literal(Number(number));
      throw new ExpressionError(
        'syntax',
        'This number is too large.',
        scanner.offset - number.length,
      );
    }
    const offset = scanner.offset;
    const name = scanner.raw(IDENTIFIER);
    if (name) {
      const constant = own(CONSTANTS, name);
      if (constant !== undefined) return literal(constant);
      if (!scanner.take('(')) return { kind: 'name', name, offset };
      return { kind: 'call', name, ...this.#items(')'), offset };
    }

    const plain = scanner.raw(/'[^']*'/y);
    if (plain) return literal(plain.slice(1, -1));
    if (scanner.take('"')) return parseQuoted(this);
    if (scanner.take('<<')) return parseHeredoc(this);
    if (scanner.take('(')) return this.#enclosed(')');
    if (scanner.take('[')) return this.#for(']') ?? { kind: 'list', items: this.#items(']').items };
    if (scanner.take('{')) return this.#for('}') ?? this.#object();
    return scanner.fail('a value');
  }

  #enclosed(closer: string): Expression {
    return this.scanner.nested(true, () => {
      const inner = this.expression();
      this.scanner.expect(closer);
      return inner;
    });
  }

  #items(closer: string): { items: Expression[]; spread?: boolean } {
    const { scanner } = this;
    return scanner.nested(true, () => {
      const items: Expression[] = [];
      while (!scanner.take(closer)) {
        items.push(this.expression());
        if (closer === ')' && scanner.take('...')) {
          scanner.expect(closer);
          return { items, spread: true };
        }
        if (scanner.peek() !== closer) scanner.expect(',', `\`,\` or \`${closer}\``);
      }
      return { items };
    });
  }

  #object(): Expression {
    const { scanner } = this;
    return scanner.nested(false, () => {
      const items: Expression[] = [];
      for (;;) {
        while (scanner.take('\n'));
        if (scanner.take('}')) return { kind: 'object', items };
        const bare = scanner.take(/[\p{ID_Start}_][\p{ID_Continue}-]*(?=[ \t]*(:|=(?!=)))/uy);
        items.push(bare ? literal(bare) : this.expression());
        scanner.expect(/[=:]/y, '`=`');
        items.push(this.expression());
        if (scanner.peek() !== '}') scanner.expect(/[,\n]/y, '`,` or `}`');
      }
    });
  }

  #for(closer: string): Expression | undefined {
    const { scanner } = this;
    return scanner.nested(true, () => {
      const offset = scanner.offset;
      if (!scanner.take(/for(?=\s+[\p{ID_Start}_])/uy)) return undefined;
      const header = this.loopHeader();
      scanner.expect(':');
      const loop: Expression = { kind: 'for', ...header, result: this.expression(), offset };
      if (closer === '}') {
        scanner.expect('=>');
        [loop.resultKey, loop.result] = [loop.result, this.expression()];
        if (scanner.take('...')) loop.group = true;
      }
      if (scanner.takeWord('if')) loop.filter = this.expression();
      scanner.expect(closer);
      return loop;
    });
  }
}
