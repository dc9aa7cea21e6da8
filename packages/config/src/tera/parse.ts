import type { Expression } from '../expression/ast.js';
import { ExpressionError } from '../expression/error.js';
import { Scanner } from '../expression/scanner.js';
import { LIMITS } from '../limits.js';
import { BLOCK_TEXT, MACRO, NAME, TeraParser } from './expression.js';

export interface Loop {
  kind: 'for';
  key?: string;
  item: string;
  collection: Expression;
  body: Statement[];
  otherwise: Statement[];
}

export interface Macro {
  kind: 'macro';
  name: string;
  parameters: Map<string, Expression | undefined>;
  body: Statement[];
}

export type Statement =
  | { kind: 'text'; text: string }
  | { kind: 'print'; value: Expression }
  | { kind: 'if'; branches: { test?: Expression; body: Statement[] }[] }
  | { kind: 'set'; name: string; value: Expression; isGlobal: boolean }
  | { kind: 'break' | 'continue' }
  | { kind: 'filter'; value: Expression; body: Statement[] }
  | Macro
  | Loop;

/** A tag that ends a block, with a scanner that stands after its word. */
interface Ending {
  word: string;
  tag: Scanner;
}

const CLOSERS: Record<string, string> = { '{{': '}}', '{%': '%}', '{#': '#}' };

class TemplateParser {
  #offset = 0;
  /** The last tag ended with a dash, so the space after it goes. */
  #trims = false;
  #depth = 0;

  constructor(private readonly text: string) {}

  /** Reads up to one of the tags in `ends`, or with none to the end of the text. */
  block(ends: string[], start = 0): [Statement[], Ending | undefined] {
    if (++this.#depth > LIMITS.nesting)
      throw new ExpressionError('limit', 'The tags are nested too deeply.', start);
    const body: Statement[] = [];
    for (let opener; (opener = this.#textInto(body, /\{[{%#]-?/g));) {
      const at = this.#offset - opener.length;
      const tag = this.#tag(opener.slice(0, 2), at);
      if (opener[1] === '#') continue;
      if (opener[1] === '{') {
        body.push({ kind: 'print', value: lastExpression(tag) });
        continue;
      }
      const word = tag.expect(NAME, 'a tag such as `if`');
      if (ends.includes(word)) {
        this.#depth--;
        return [body, { word, tag }];
      }
      if (word !== 'raw') body.push(this.#statement(word, tag, at));
      else if (!this.#textInto(body, /\{%-?\s*endraw\s*-?%\}/g)) throw unclosed('endraw', at);
    }
    if (ends.length > 0) throw unclosed(ends.at(-1)!, start);
    return [body, undefined];
  }

  /** Takes the text before the next match of `stop`, and returns that match. */
  #textInto(body: Statement[], stop: RegExp): string | undefined {
    stop.lastIndex = this.#offset;
    const match = stop.exec(this.text);
    let text = this.text.slice(this.#offset, match?.index);
    if (this.#trims) text = text.trimStart();
    if (match?.[0][2] === '-') text = text.trimEnd();
    if (text) body.push({ kind: 'text', text });
    this.#trims = match?.[0].endsWith('-%}') ?? false;
    this.#offset = match ? stop.lastIndex : this.text.length;
    return match?.[0];
  }

  /** Moves past a tag, and returns a scanner that ends where its content does. */
  #tag(opener: string, at: number): Scanner {
    const { text } = this;
    const closer = CLOSERS[opener]!;
    const start = this.#offset;
    let end = start;
    while (!text.startsWith(closer, end)) {
      if (end >= text.length)
        throw new ExpressionError(
          'syntax',
          `This \`${opener}\` is never closed.`,
          at,
          `add \`${closer}\``,
        );
      const isQuote = opener !== '{#' && `"'\``.includes(text[end]!);
      end = Math.max(end, isQuote ? text.indexOf(text[end]!, end + 1) : end) + 1;
    }
    this.#offset = end + closer.length;
    this.#trims = end > start && text[end - 1] === '-';
    return new Scanner(text.slice(0, end - Number(this.#trims)), start);
  }

  #statement(word: string, tag: Scanner, at: number): Statement {
    if (word === 'if') return this.#conditional(tag, at);
    if (word === 'for') return this.#loop(tag, at);
    if (word === 'filter') return this.#filter(tag, at);
    if (word === 'macro') return this.#macro(tag, at);
    if (word === 'break' || word === 'continue') return { kind: word };
    if (word !== 'set' && word !== 'set_global') {
      const hint =
        'the tags are `if`, `for`, `set`, `set_global`, `break`, `continue`, `filter`, `macro` and `raw`';
      throw new ExpressionError('syntax', `The tag \`${word}\` has no meaning here.`, at, hint);
    }
    const name = tag.expect(NAME, 'a name');
    tag.expect('=');
    return { kind: 'set', name, value: lastExpression(tag), isGlobal: word === 'set_global' };
  }

  #conditional(tag: Scanner, at: number): Statement {
    const branches = [];
    for (let next: Ending = { word: 'if', tag }; next.word !== 'endif';) {
      const test = next.word === 'else' ? undefined : lastExpression(next.tag);
      if (!test && next.tag.peek()) next.tag.fail('`%}`');
      const [body, ending] = this.block(test ? ['elif', 'else', 'endif'] : ['endif'], at);
      branches.push({ test, body });
      next = ending!;
    }
    return { kind: 'if', branches };
  }

  #filter(tag: Scanner, at: number): Statement {
    const value = new TeraParser(tag).blockFilter();
    expectEnd(tag);
    return { kind: 'filter', value, body: this.block(['endfilter'], at)[0] };
  }

  #macro(tag: Scanner, at: number): Macro {
    if (this.#depth > 1)
      throw new ExpressionError('syntax', 'A macro cannot be inside a block.', at);
    const name = MACRO + tag.expect(NAME, 'a name');
    const parameters = new TeraParser(tag).parameters();
    expectEnd(tag);
    return { kind: 'macro', name, parameters, body: this.block(['endmacro'], at)[0] };
  }

  #loop(tag: Scanner, at: number): Loop {
    const first = tag.expect(NAME, 'a name');
    const second = tag.take(',') && tag.expect(NAME, 'a name');
    if (!tag.takeWord('in')) tag.fail('`in`');
    const collection = lastExpression(tag);
    const [body, ending] = this.block(['else', 'endfor'], at);
    const otherwise = ending!.word === 'else' ? this.block(['endfor'], at)[0] : [];
    const names = second ? { key: first, item: second } : { item: first };
    return { kind: 'for', ...names, collection, body, otherwise };
  }
}

function unclosed(tag: string, at: number): ExpressionError {
  return new ExpressionError('syntax', 'This block is never closed.', at, `add \`{% ${tag} %}\``);
}

function expectEnd(tag: Scanner): void {
  if (tag.peek()) tag.fail('the end of the tag');
}

function lastExpression(tag: Scanner): Expression {
  const expression = new TeraParser(tag).expression();
  expectEnd(tag);
  return expression;
}

export function parseTemplate(text: string): Statement[] {
  return new TemplateParser(text).block([])[0];
}

/** Every expression of a template, and the names that its tags give. */
export function contentsOf(
  body: readonly Statement[],
  found = { expressions: [] as Expression[], locals: new Set<string>() },
): typeof found {
  for (const statement of body) {
    if ('value' in statement) found.expressions.push(statement.value);
    if (statement.kind === 'set') found.locals.add(statement.name);
    if (statement.kind === 'if') {
      for (const branch of statement.branches) {
        if (branch.test) found.expressions.push(branch.test);
        contentsOf(branch.body, found);
      }
    } else if (statement.kind === 'for') {
      found.expressions.push(statement.collection);
      found.locals
        .add(statement.item)
        .add(statement.key ?? 'loop')
        .add('loop');
      contentsOf([...statement.body, ...statement.otherwise], found);
    } else if (statement.kind === 'filter') {
      found.locals.add(BLOCK_TEXT);
      contentsOf(statement.body, found);
    } else if (statement.kind === 'macro') {
      for (const [name, fallback] of statement.parameters) {
        found.locals.add(name);
        if (fallback) found.expressions.push(fallback);
      }
      contentsOf(statement.body, found);
    }
  }
  return found;
}
