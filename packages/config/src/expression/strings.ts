import { own } from '../values.js';
import { literal, type Expression } from './ast.js';
import { ExpressionError } from './error.js';
import type { ExpressionParser, LoopHeader } from './parser.js';
import { IDENTIFIER } from './scanner.js';

type Directive =
  | { kind: 'value' | 'if'; expression: Expression }
  | { kind: 'for'; header: LoopHeader }
  | { kind: 'else' | 'endif' | 'endfor' };
/** `~` asks for the spaces before or after a `${}` or `%{}` to be dropped. */
type Marker = Directive & { offset: number; stripsBefore: boolean; stripsAfter: boolean };
type Piece = string | Marker;

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', '"': '"', '\\': '\\' };

function readDirective(parser: ExpressionParser): Directive {
  const { scanner } = parser;
  if (scanner.takeWord('if')) return { kind: 'if', expression: parser.expression() };
  if (scanner.takeWord('for')) return { kind: 'for', header: parser.loopHeader() };
  const kind = scanner.expect(/else|endif|endfor/y, '`if`, `for`, `else`, `endif` or `endfor`');
  return { kind } as Directive;
}

/** Reads a `${}`, a `%{}`, or the escape for one, if the cursor is at it. */
function readMarker(parser: ExpressionParser): Piece | undefined {
  const { scanner } = parser;
  const offset = scanner.offset;
  const escaped = scanner.raw(/\$\$\{|%%\{/y);
  if (escaped) return escaped.slice(1);
  const opener = scanner.raw(/[$%]\{~?/y);
  if (!opener) return undefined;
  return scanner.nested(true, () => {
    const directive: Directive =
      opener[0] === '$'
        ? { kind: 'value', expression: parser.expression() }
        : readDirective(parser);
    const closer = scanner.expect(/~?\}/y, '`}`');
    return {
      ...directive,
      offset,
      stripsBefore: opener.length > 2,
      stripsAfter: closer.length > 1,
    };
  });
}

function append(pieces: Piece[], piece: Piece): void {
  const last = pieces.length - 1;
  if (typeof piece === 'string' && typeof pieces[last] === 'string') pieces[last] += piece;
  else pieces.push(piece);
}

function stripSpaces(pieces: Piece[]): void {
  pieces.forEach((piece, index) => {
    if (typeof piece === 'string') return;
    const [before, after] = [pieces[index - 1], pieces[index + 1]];
    if (piece.stripsBefore && typeof before === 'string') pieces[index - 1] = before.trimEnd();
    if (piece.stripsAfter && typeof after === 'string') pieces[index + 1] = after.trimStart();
  });
}

/** Nests the pieces between directives into conditionals and loops. */
function assemble(parser: ExpressionParser, pieces: Piece[]): Expression {
  const [only] = pieces;
  // A lone `${}` keeps the type of its value.
  if (pieces.length === 1 && typeof only === 'object' && only.kind === 'value')
    return only.expression;
  if (pieces.every((piece) => typeof piece === 'string')) return literal(pieces.join(''));

  stripSpaces(pieces);
  let next = 0;
  const upcoming = (): string | undefined => (pieces[next] as Marker | undefined)?.kind;
  const end = (opener: Marker): void => {
    if (upcoming() === `end${opener.kind}`) next++;
    else
      throw new ExpressionError('syntax', `This has no \`%{ end${opener.kind} }\`.`, opener.offset);
  };
  const block = (): Expression => parser.scanner.nested(true, sequence);
  const sequence = (): Expression => {
    const items: Expression[] = [];
    while (next < pieces.length && !/^(else|end)/.test(upcoming() ?? '')) {
      const piece = pieces[next++]!;
      if (typeof piece === 'string') {
        items.push(literal(piece));
      } else if (piece.kind === 'value') {
        items.push(piece.expression);
      } else if (piece.kind === 'if') {
        const yes = block();
        const no = upcoming() === 'else' && ++next ? block() : literal('');
        end(piece);
        items.push({ kind: 'conditional', test: piece.expression, yes, no });
      } else if (piece.kind === 'for') {
        const loop: Expression = {
          kind: 'for',
          ...piece.header,
          result: block(),
          offset: piece.offset,
        };
        end(piece);
        items.push({ kind: 'call', name: 'join', items: [literal(''), loop] });
      }
    }
    return { kind: 'template', items };
  };

  const template = sequence();
  const extra = pieces[next] as Marker | undefined;
  if (extra)
    throw new ExpressionError('syntax', `This \`${extra.kind}\` ends nothing.`, extra.offset);
  return template;
}

function readEscape(parser: ExpressionParser): string {
  const { scanner } = parser;
  const offset = scanner.offset;
  const escape = scanner.raw(/\\(u[\da-fA-F]{4}|U00(0[\da-fA-F]|10)[\da-fA-F]{4}|.?)/y)!.slice(1);
  const text =
    escape.length > 1 ? String.fromCodePoint(parseInt(escape.slice(1), 16)) : own(ESCAPES, escape);
  if (text) return text;
  throw new ExpressionError(
    'syntax',
    `\`\\${escape}\` is no escape.`,
    offset,
    'write `\\\\` for a backslash',
  );
}

/** Reads a string, from just after its opening quote. */
export function parseQuoted(parser: ExpressionParser): Expression {
  const { scanner } = parser;
  const start = scanner.offset - 1;
  const pieces: Piece[] = [];
  while (!scanner.raw(/"/y)) {
    const piece =
      scanner.text[scanner.offset] === '\\'
        ? readEscape(parser)
        : (readMarker(parser) ?? scanner.raw(/[^"\\$%\n]+|[$%]/y));
    if (piece === undefined) {
      const curly = /[”“]/.test(scanner.text.slice(start, scanner.offset));
      const message = `This quote is never closed${curly ? ': a curly quote does not end it' : ''}.`;
      throw new ExpressionError('unclosed-quote', message, start, 'end it with " on the same line');
    }
    append(pieces, piece);
  }
  return assemble(parser, pieces);
}

/** Removes the indentation that all lines of a `<<-` heredoc share. */
function unindent(lines: Piece[][]): void {
  const indentOf = ([first, second]: Piece[]): number => {
    if (typeof first !== 'string') return 0;
    if (first.trim()) return first.search(/\S/);
    return second ? first.length : Infinity;
  };
  const shared = lines.reduce((least, line) => Math.min(least, indentOf(line)), Infinity);
  for (const line of lines) {
    if (typeof line[0] === 'string' && indentOf(line) < Infinity) line[0] = line[0].slice(shared);
  }
}

/** Reads a heredoc, from just after its `<<`. */
export function parseHeredoc(parser: ExpressionParser): Expression {
  const { scanner } = parser;
  const start = scanner.offset - 2;
  const indented = scanner.raw(/-/y);
  const name = scanner.raw(IDENTIFIER) ?? scanner.fail('the name that ends the heredoc');
  if (!scanner.raw(/[ \t]*\n/y)) scanner.fail('the end of the line');

  const terminator = new RegExp(`[ \\t]*${name}[ \\t]*(?=\\n|$)`, 'y');
  const lines: Piece[][] = [];
  while (!scanner.raw(terminator)) {
    parser.countValue();
    const line: Piece[] = [];
    for (let piece; piece !== '\n';) {
      piece = readMarker(parser) ?? scanner.raw(/[^$%\n]+|[^]/y);
      if (piece === undefined) {
        const hint = `end it with a line that holds only ${name}`;
        throw new ExpressionError('unclosed-quote', 'This heredoc is never closed.', start, hint);
      }
      append(line, piece);
    }
    lines.push(line);
  }
  if (indented) unindent(lines);
  return assemble(parser, lines.flat());
}
