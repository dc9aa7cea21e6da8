import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { LimitExceeded, tooDeep, tooManyNodes, type Reporter } from '../diagnostics/reporter.js';
import type { Expression } from '../expression/ast.js';
import { ExpressionError } from '../expression/error.js';
import { ExpressionParser } from '../expression/parser.js';
import { IDENTIFIER, NestedTooDeeply, Scanner } from '../expression/scanner.js';
import { parseQuoted } from '../expression/strings.js';
import { LIMITS } from '../limits.js';
import type { SourceFile } from '../text/source-file.js';

export interface HclAttribute {
  name: string;
  expression: Expression;
  offset: number;
}

export interface HclBlock {
  type: string;
  labels: string[];
  attributes: HclAttribute[];
  blocks: HclBlock[];
  offset: number;
  /** The first syntax error among this block's own attributes. */
  error?: Diagnostic;
}

/** A line that starts an attribute or a block, or ends one. Parsing resumes at such a line. */
const RESUME = /^([ \t]*)(?:[\w:-]+[ \t]*(?:=(?!=)|["{])|\})/gm;

class BodyParser {
  readonly #scanner: Scanner;
  readonly #expressions: ExpressionParser;
  #errors = 0;
  #blocks = 0;

  constructor(
    private readonly file: SourceFile,
    private readonly reporter: Reporter,
  ) {
    this.#scanner = new Scanner(file.text, 0, true);
    this.#scanner.multiline = false;
    this.#expressions = new ExpressionParser(this.#scanner);
  }

  /** Reads the items of `block`, up to its `}` or, at depth 0, to the end of the file. */
  body(block: HclBlock, depth: number): void {
    const scanner = this.#scanner;
    if (depth > LIMITS.nesting) throw tooDeep(this.file.at(block.offset));
    if (this.#blocks++ > LIMITS.nodes) throw tooManyNodes(this.file.at(block.offset));
    const names = new Set<string>();
    // Past this many errors the text is not HCL, and each recovery may scan far ahead.
    while (this.#errors <= LIMITS.diagnostics) {
      let start = scanner.offset;
      try {
        while (scanner.take('\n'));
        start = scanner.offset;
        if (scanner.peek() === undefined) break;
        if (!scanner.take('}')) this.#item(block, names, depth);
        else if (depth > 0) return;
        else this.#report(new ExpressionError('syntax', 'This `}` closes nothing.', start));
      } catch (error) {
        if (error instanceof NestedTooDeeply) throw tooDeep(this.file.at(error.offset));
        if (error instanceof LimitExceeded) error.at ??= this.file.at(start);
        if (!(error instanceof ExpressionError)) throw error;
        const diagnostic = this.#report(error);
        block.error ??= diagnostic;
        this.#skipItem(start, depth > 0 && this.#lineOf(start) === this.#lineOf(block.offset));
      }
    }
    if (depth === 0) return;
    const message = `The \`${block.type}\` block is never closed.`;
    this.#report(new ExpressionError('unclosed-block', message, block.offset, 'add `}`'));
  }

  #item(parent: HclBlock, names: Set<string>, depth: number): void {
    const scanner = this.#scanner;
    const offset = scanner.offset;
    const name = scanner.take(/n:\w+/y) ?? scanner.expect(IDENTIFIER, 'an attribute or a block');
    if (scanner.take('=')) {
      const expression = this.#expressions.expression(false);
      if (names.has(name)) {
        const message = `The attribute \`${name}\` is written twice.`;
        this.#report(new ExpressionError('duplicate-attribute', message, offset, 'remove one'));
      }
      names.add(name);
      parent.attributes.push({ name, expression, offset });
      // HCL wants a line to each attribute, but nothing is lost by reading `{ a = 1, b = 2 }`.
      const next = scanner.take(',') ? undefined : scanner.peek();
      if (next && next !== '\n' && next !== '}') scanner.fail('the end of the line');
      return;
    }

    const block: HclBlock = { type: name, labels: [], attributes: [], blocks: [], offset };
    while (!scanner.take('{')) block.labels.push(this.#label(block.labels.length === 0));
    parent.blocks.push(block);
    this.body(block, depth + 1);
  }

  #label(isFirst: boolean): string {
    const scanner = this.#scanner;
    if (!scanner.take('"')) return scanner.expect(IDENTIFIER, isFirst ? '`=` or `{`' : '`{`');
    const offset = scanner.offset;
    const label = parseQuoted(this.#expressions);
    if (label.kind === 'literal') return String(label.value);
    throw new ExpressionError(
      'syntax',
      'A label cannot hold `${}`.',
      offset,
      'set `id` in the block',
    );
  }

  /** Moves past the item that starts at `start`: its line and those indented under it. */
  #skipItem(start: number, isInOneLineBlock: boolean): void {
    const scanner = this.#scanner;
    const { text } = scanner;
    if (scanner.offset >= text.length) return;
    const lineEnd = (text.indexOf('\n', start) + 1 || text.length + 1) - 1;
    const line = text.slice(start, lineEnd).trimEnd();
    if (isInOneLineBlock && line.endsWith('}')) {
      scanner.offset = start + line.length - 1;
      return;
    }
    const indent = this.file.position(start).column! - 1;
    let awaitsBrace = line.endsWith('{');
    RESUME.lastIndex = lineEnd;
    for (let match; (match = RESUME.exec(text));) {
      const ownsBrace = awaitsBrace && match[0].endsWith('}') && match[1]!.length === indent;
      if (ownsBrace) awaitsBrace = false;
      else if (match[1]!.length <= indent) return void (scanner.offset = match.index);
    }
    scanner.offset = text.length;
  }

  #lineOf(offset: number): number | undefined {
    return this.file.position(offset).line;
  }

  #report({ code, message, offset, hint }: ExpressionError): Diagnostic {
    this.#errors++;
    return this.reporter.error(code, message, this.file.at(offset ?? 0), hint);
  }
}

/** Parses HCL's native syntax into one block that stands for the file. It recovers from errors. */
export function parseHcl(file: SourceFile, reporter: Reporter): HclBlock {
  const root: HclBlock = { type: '', labels: [], attributes: [], blocks: [], offset: 0 };
  new BodyParser(file, reporter).body(root, 0);
  return root;
}
