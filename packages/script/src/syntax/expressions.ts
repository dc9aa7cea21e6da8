import { MAX_INT } from '../values/integers.js';
import { Char } from '../values/value.js';
import { literal, type Node, type Step } from './ast.js';
import { checkIndex, number } from './literals.js';
import type { Parser } from './parser.js';
import { controlFlow, jump, statement, statements } from './statements.js';
import { FUNCTION_KEYWORDS, METHOD_KEYWORDS } from './words.js';

/** Loosest first. */
const PRECEDENCE = new Map(
  ['|| | ^', '&& &', '== !=', 'in !in', '< <= > >=', '??', '.. ..=', '+ -', '* / %', '**', '<< >>']
    .map((operators) => operators.split(' '))
    .flatMap((operators, level) => operators.map((operator) => [operator, level + 1] as const)),
);
/** A `switch` case is read above this level, as `|` parts its alternatives. */
export const ABOVE_OR = 1;

const ENDS_OPEN_RANGE = [')', ']', '}', ',', ';', '=>'];
const SEES_VARIABLES = ['eval', 'is_def_var'];

export function expression(parser: Parser, above = 0): Node {
  return parser.nested(() => {
    let left = unary(parser);
    for (;;) {
      const operator = parser.symbol;
      const level = PRECEDENCE.get(operator) ?? 0;
      if (level <= above) return left;
      const { at } = parser.next();
      // A long sum makes a deep tree too, though a cheaper one to walk.
      parser.deepen(0.25);
      left = combine(operator, left, rightOperand(parser, operator, level), at);
    }
  });
}

function rightOperand(parser: Parser, operator: string, level: number): Node {
  if (operator.startsWith('..') && ENDS_OPEN_RANGE.includes(parser.symbol)) {
    return literal(MAX_INT, parser.token.at);
  }
  const exit = operator === '??' ? jump(parser) : undefined;
  return exit ?? expression(parser, operator === '**' ? level - 1 : level);
}

function combine(operator: string, left: Node, right: Node, at: number): Node {
  if (!operator.endsWith('in')) return { kind: 'binary', operator, left, right, at };
  const test: Node = { kind: 'call', name: 'contains', modules: [], args: [right, left], at };
  return operator === 'in' ? test : { kind: 'unary', operator: '!', operand: test, at };
}

function unary(parser: Parser): Node {
  const operator = parser.symbol;
  const { at } = parser.token;
  if (operator.startsWith('..')) return literal(0, at);
  if (!['-', '+', '!'].includes(operator)) return chain(parser, primary(parser));
  const isSign = operator === '-' && /\d/.test(parser.following);
  parser.next();
  // The sign belongs to the number, so `-5.abs()` is 5.
  if (isSign) return chain(parser, number(parser, '-', at));
  return { kind: 'unary', operator, operand: parser.nested(() => unary(parser)), at };
}

function expressions(parser: Parser, closing: string): Node[] {
  return parser.list(closing, () => expression(parser));
}

function chain(parser: Parser, start: Node): Node {
  // Brackets do not end a chain: `(a.b).c = 1` assigns.
  const root = start.kind === 'chain' ? start.root : start;
  const steps = start.kind === 'chain' ? start.steps : [];
  for (;;) {
    const { symbol } = parser;
    const optional = symbol.startsWith('?');
    if (symbol === '.' || symbol === '?.') {
      parser.next();
      steps.push(member(parser, optional));
    } else if (symbol === '[' || symbol === '?[') {
      parser.next();
      const key = expression(parser);
      if (steps.length === 0 && !optional) checkIndex(parser, root, key);
      parser.expect(']', 'to end the index');
      steps.push({ kind: 'index', key, optional, at: key.at });
    } else {
      return steps.length > 0 ? { kind: 'chain', root, steps, at: root.at } : root;
    }
    parser.deepen(0.25);
  }
}

function member(parser: Parser, optional: boolean): Step {
  const { at } = parser.token;
  const mustCall = METHOD_KEYWORDS.has(parser.symbol);
  const name = mustCall ? parser.next().text : parser.name('a property or a method');
  if (!mustCall && parser.symbol !== '(') {
    return { kind: 'property', key: literal(name, at), optional, at };
  }
  parser.expect('(');
  return { kind: 'method', name, args: expressions(parser, ')'), optional, at };
}

function primary(parser: Parser): Node {
  const { kind, at } = parser.token;
  const { symbol } = parser;
  if (kind === 'number') return number(parser, '', at);
  if (kind === 'string') return literal(parser.next().text, at);
  if (kind === 'char') return literal(new Char(parser.next().text), at);
  if (kind === 'fragment') return template(parser);
  if (kind === 'name' || FUNCTION_KEYWORDS.has(symbol)) return named(parser);
  if (symbol === 'true' || symbol === 'false') return literal(parser.next().text === 'true', at);
  if (symbol === '|' || symbol === '||') return closure(parser);
  if (parser.accept('[')) return { kind: 'array', items: expressions(parser, ']'), at };
  if (parser.accept('#{')) return map(parser, at);
  if (parser.accept('(')) {
    // `()` is one token, with no space in it.
    const isUnit = parser.symbol === ')' && parser.token.at === at + 1;
    const inner = isUnit ? literal(null, at) : expression(parser);
    parser.expect(')', 'to match the opening bracket');
    return inner;
  }
  if (symbol === 'this') {
    const { definition } = parser.context;
    if (definition === parser.program.main && !parser.isEval) {
      parser.fail("'this' can be used only in a function");
    }
    parser.next();
    definition.usesThis = true;
    return { kind: 'this', at };
  }
  return controlFlow(parser) ?? parser.expected('an expression');
}

function named(parser: Parser): Node {
  const { at, kind } = parser.token;
  const modules: string[] = [];
  let name = parser.next().text;
  while (kind === 'name' && parser.accept('::')) {
    modules.push(name);
    name = parser.name("a name after '::'");
  }
  const sharesScope = modules.length === 0 && parser.accept('!');
  if (kind === 'name' && !sharesScope && parser.symbol !== '(') {
    return modules.length ? { kind: 'qualified', modules, name, at } : parser.reference(name, at);
  }
  parser.expect('(', `to call '${name}'`);
  if (sharesScope || SEES_VARIABLES.includes(name)) parser.context.definition.dynamic = true;
  return { kind: 'call', name, modules, args: expressions(parser, ')'), sharesScope, at };
}

function template(parser: Parser): Node {
  const { at } = parser.token;
  const items: Node[] = [];
  for (;;) {
    const { kind, text } = parser.next();
    if (text) items.push(literal(text, at));
    if (kind === 'string') return { kind: 'template', items, at };
    const body = parser.scoped(() => statements(parser));
    const [only] = body;
    items.push(
      only && body.length === 1 && only.kind !== 'let' ? only : { kind: 'block', body, at },
    );
    parser.resumeTemplate();
  }
}

function map(parser: Parser, at: number): Node {
  const keys = new Set<string>();
  const items = parser.list('}', () => {
    const { kind, text } = parser.token;
    if (kind !== 'name' && kind !== 'string') parser.expected('the name of a property');
    if (keys.has(text)) parser.fail(`The property '${text}' is given twice`);
    keys.add(parser.next().text);
    parser.expect(':', 'after the name of a property');
    return expression(parser);
  });
  return { kind: 'map', keys: [...keys], items, at };
}

function closure(parser: Parser): Node {
  const { text, at } = parser.next();
  const header = { name: `anon$${at.toString(16)}`, at, isClosure: true };
  const closing = text === '|' ? '|' : undefined;
  const definition = parser.function(header, closing, () => [statement(parser)]);
  return { kind: 'closure', definition, at };
}
