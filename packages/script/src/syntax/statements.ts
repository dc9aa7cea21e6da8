import { Float, isInt, Range, type Value } from '../values/value.js';
import { literal, type Node, type SwitchCase } from './ast.js';
import { ABOVE_OR, expression } from './expressions.js';
import { constantValue } from './literals.js';
import type { Parser } from './parser.js';

const ASSIGNMENT = /^(?:\*\*|<<|>>|[-+*/%&|^])?=$/;
const ENDS_IN_BRACE = ['{', 'if', 'switch', 'while', 'loop', 'for', 'try'];

/** Reads one statement with `read`, then the `;` that must follow unless it ends in a block. */
export function terminated(parser: Parser, read: (parser: Parser) => Node): Node {
  const needsSemicolon = !ENDS_IN_BRACE.includes(parser.symbol);
  const node = read(parser);
  const isLast = parser.symbol === '}' || parser.token.kind === 'end';
  if (needsSemicolon && !isLast) parser.expect(';', 'to end the statement');
  return node;
}

/** Reads up to a `}`, and leaves that as the current token. */
export function statements(parser: Parser): Node[] {
  const body: Node[] = [];
  while (parser.symbol !== '}') {
    if (parser.token.kind === 'end') parser.expected("'}' to end the block");
    if (!parser.accept(';')) body.push(terminated(parser, statement));
  }
  return body;
}

export function block(parser: Parser): Node {
  const { at } = parser.token;
  parser.expect('{', 'to start a block');
  const body = parser.scoped(() => statements(parser));
  parser.next();
  return { kind: 'block', body, at };
}

export function statement(parser: Parser): Node {
  return parser.nested(() => {
    switch (parser.symbol) {
      case 'let':
      case 'const':
        return declaration(parser, false);
      case 'try':
        return tryCatch(parser);
      case 'import':
        return importModule(parser);
      case 'fn':
      case 'private':
      case 'export':
        return parser.fail(`'${parser.symbol}' is allowed only at the top level of a script`);
      default:
        return controlFlow(parser) ?? jump(parser) ?? assignment(parser);
    }
  });
}

export function declaration(parser: Parser, exported: boolean): Node {
  const constant = parser.next().text === 'const';
  const { at } = parser.token;
  const name = parser.name('the name of a variable');
  const value = parser.accept('=') ? expression(parser) : literal(null, at);
  return { kind: 'let', variable: parser.declare(name, constant), value, exported, at };
}

function assignment(parser: Parser): Node {
  const target = expression(parser);
  if (!ASSIGNMENT.test(parser.symbol)) return target;
  if (target.kind === 'variable' && target.variable?.constant) {
    parser.fail(`Cannot assign to the constant '${target.name}'`, target.at);
  }
  const isAssignable =
    target.kind === 'chain'
      ? target.steps.every((step) => step.kind !== 'method')
      : ['variable', 'this', 'qualified'].includes(target.kind);
  if (!isAssignable) parser.fail('This cannot be assigned to', target.at);
  const { text, at } = parser.next();
  return { kind: 'assign', operator: text.slice(0, -1), target, value: expression(parser), at };
}

/** Reads `break`, `continue`, `return` or `throw`, if one is next. */
export function jump(parser: Parser): Node | undefined {
  const kind = parser.symbol;
  if (kind === 'break' || kind === 'continue') {
    if (parser.context.loops === 0) parser.fail(`'${kind}' can be used only in a loop`);
  } else if (kind !== 'return' && kind !== 'throw') {
    return undefined;
  }
  const { at } = parser.next();
  const isBare =
    kind === 'continue' ||
    parser.token.kind === 'end' ||
    [';', '}', ',', ')', ']'].includes(parser.symbol);
  return { kind, value: isBare ? undefined : expression(parser), at };
}

/** Reads a block, a branch or a loop, if one is next. Each is an expression as well. */
export function controlFlow(parser: Parser): Node | undefined {
  const { at } = parser.token;
  if (parser.symbol === '{') return block(parser);
  if (parser.accept('if')) return ifElse(parser, at);
  if (parser.accept('switch')) return switchCases(parser, at);
  if (parser.accept('for')) return forLoop(parser, at);
  if (parser.symbol === 'while' || parser.symbol === 'loop') {
    const test = parser.next().text === 'while' ? condition(parser) : undefined;
    const body = loopBody(parser);
    return { kind: 'while', condition: test, body, testsFirst: true, until: false, at };
  }
  if (parser.accept('do')) {
    const body = loopBody(parser);
    const until = parser.accept('until');
    if (!until) parser.expect('while', "or 'until' after the block");
    return { kind: 'while', condition: condition(parser), body, testsFirst: false, until, at };
  }
  return undefined;
}

function condition(parser: Parser): Node {
  return parser.symbol === '{' ? parser.expected('an expression') : expression(parser);
}

function loopBody(parser: Parser): Node {
  parser.context.loops++;
  const body = block(parser);
  parser.context.loops--;
  return body;
}

function ifElse(parser: Parser, at: number): Node {
  const test = condition(parser);
  const then = block(parser);
  let otherwise = literal(null, at);
  if (parser.accept('else')) otherwise = parser.symbol === 'if' ? statement(parser) : block(parser);
  return { kind: 'if', condition: test, then, otherwise, at };
}

function forLoop(parser: Parser, at: number): Node {
  const hasCounter = parser.accept('(');
  const itemName = parser.name('the name of a variable');
  let counterName: string | undefined;
  if (hasCounter) {
    parser.expect(',', 'before the counter');
    if (parser.token.text === itemName) parser.fail(`'${itemName}' is named twice`);
    counterName = parser.name('the name of the counter');
    parser.expect(')');
  }
  parser.expect('in');
  const sequence = condition(parser);
  return parser.scoped(() => {
    const counter = counterName === undefined ? undefined : parser.declare(counterName);
    const item = parser.declare(itemName);
    return { kind: 'for', item, counter, sequence, body: loopBody(parser), at };
  });
}

function switchCases(parser: Parser, at: number): Node {
  const subject = expression(parser);
  const cases: SwitchCase[] = [];
  let sawRange = false;

  function pattern(): Value {
    const node = expression(parser, ABOVE_OR);
    const value = constantValue(node);
    if (value === undefined) parser.fail('A case must be a literal value', node.at);
    if (sawRange && (isInt(value) || value instanceof Float)) {
      parser.fail('A number must come before the cases that are ranges', node.at);
    }
    sawRange ||= value instanceof Range;
    return value;
  }

  parser.expect('{', 'to start the cases');
  while (!parser.accept('}')) {
    if (cases.at(-1)?.patterns.length === 0) parser.expected("'}' after the default case");
    const patterns: Value[] = [];
    let guard: Node | undefined;
    if (!parser.accept('_')) {
      do patterns.push(pattern());
      while (parser.accept('|'));
      if (parser.accept('if')) guard = expression(parser);
    }
    parser.expect('=>');
    const needsComma = !ENDS_IN_BRACE.includes(parser.symbol);
    const body = parser.scoped(() => statement(parser));
    cases.push({ patterns, guard, body: { kind: 'block', body: [body], at } });
    if (!parser.accept(',') && needsComma && parser.symbol !== '}') parser.expected("',' or '}'");
  }
  return { kind: 'switch', subject, cases, at };
}

function tryCatch(parser: Parser): Node {
  const { at } = parser.next();
  const body = block(parser);
  parser.expect('catch', "after a 'try' block");
  return parser.scoped(() => {
    const error = parser.accept('(') ? parser.declare(parser.name('a name')) : undefined;
    if (error) parser.expect(')');
    return { kind: 'try', body, error, handler: block(parser), at };
  });
}

function importModule(parser: Parser): Node {
  parser.next();
  const path = expression(parser);
  const { at } = path;
  if (path.kind === 'literal' && typeof path.value === 'string') {
    parser.program.imports.push({ path: path.value, at });
  }
  parser.context.definition.dynamic = true;
  const alias = parser.accept('as') ? parser.name('a name for the module') : undefined;
  return { kind: 'import', path, alias, at };
}
