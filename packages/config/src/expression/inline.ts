import { literal, type Expression } from './ast.js';
import { ExpressionParser, type LoopHeader } from './parser.js';
import { Scanner } from './scanner.js';

/** Parses XML text with `${}` in it. Nothing else in the text is special, and `$$` is no escape. */
export function parseInterpolated(text: string): Expression {
  const scanner = new Scanner(text);
  const parser = new ExpressionParser(scanner);
  const lastBrace = text.lastIndexOf('}');
  const items: Expression[] = [];
  for (;;) {
    const start = text.indexOf('${', scanner.offset);
    const isLast = start < 0 || start > lastBrace;
    const plain = text.slice(scanner.offset, isLast ? undefined : start);
    if (plain) items.push(literal(plain));
    if (isLast) return items.length === 1 ? items[0]! : { kind: 'template', items };
    scanner.offset = start + 2;
    items.push(parser.expression());
    scanner.expect('}');
  }
}

function parseWhole<T>(text: string, read: (parser: ExpressionParser) => T): T {
  const scanner = new Scanner(text);
  const result = read(new ExpressionParser(scanner));
  if (scanner.peek() !== undefined) scanner.fail('an operator');
  return result;
}

/** Parses text that is all one expression, as a condition is. */
export function parseExpression(text: string): Expression {
  return parseWhole(text, (parser) => parser.expression());
}

export function parseLoop(text: string): LoopHeader {
  return parseWhole(text, (parser) => parser.loopHeader());
}
