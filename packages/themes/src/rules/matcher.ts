/** The matcher language: text to a tree. It knows nothing of items or colours. */

export type Operator = '==' | '!=' | '<' | '<=' | '>' | '>=' | 'contains' | 'matches';

export interface Test {
  kind: 'test';
  /** The name as written, such as `pod.phase` or `label[0]`. */
  field: string;
  operator: Operator;
  operand: number | string | boolean;
  /** Where the operand starts. */
  offset: number;
}

export type Matcher = Test | { kind: 'not' | 'and' | 'or'; parts: Matcher[] };

export class MatcherError extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

/** Far beyond what anyone writes, and far within any engine's stack. */
const MAX_DEPTH = 200;

const SPACE = /\s*/y;
const FIELD = /(?:[\p{L}_$@][\p{L}\p{N}_$-]*|`[^`]+`)(?:\.[\p{L}\p{N}_$-]+|\s*\[\s*\d+\s*\])*/uy;
const OPERATOR = /[<>!=]=|<>|[<>=]|(?:contains|matches)\b/y;
const NUMBER = /-?(?:\d+\.?\d*|\.\d+)(?![\d.])/y;
const BOOLEAN = /(?:true|false)\b/y;
const STRING = /"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'/y;
const NEXT = /[\p{L}\p{N}_.]{1,30}|&&|\|\||[^]/uy;
const WORDS = {
  or: /or(?![\p{L}\p{N}_$.-])/uy,
  and: /and(?![\p{L}\p{N}_$.-])/uy,
  not: /not(?![\p{L}\p{N}_$.-])/uy,
};

const SPELLINGS: Record<string, Operator> = { '=': '==', '<>': '!=' };
const MEANT = new Map([
  ['&&', 'and'],
  ['AND', 'and'],
  ['||', 'or'],
  ['OR', 'or'],
  ['!', 'not'],
]);

/**
 * A backslash keeps the next character. In a pattern it also stays itself before anything but a
 * quote or another backslash, so that `\d` and `\\d` both mean a digit.
 */
function unquote(quoted: string, isPattern: boolean): string {
  return quoted.slice(1, -1).replace(isPattern ? /\\(["'\\])/g : /\\([^])/g, '$1');
}

class Parser {
  #offset = 0;

  constructor(private readonly text: string) {}

  parse(): Matcher {
    const matcher = this.#either(0);
    if (this.#skip() < this.text.length) this.#expected('"and", "or" or the end');
    return matcher;
  }

  #skip(): number {
    SPACE.lastIndex = this.#offset;
    SPACE.test(this.text);
    return (this.#offset = SPACE.lastIndex);
  }

  #peek(token: RegExp): string | undefined {
    token.lastIndex = this.#skip();
    return token.exec(this.text)?.[0];
  }

  #take(token: RegExp): string | undefined {
    const found = this.#peek(token);
    this.#offset += found?.length ?? 0;
    return found;
  }

  #expected(what: string): never {
    const next = this.#peek(NEXT);
    const advice = next && MEANT.has(next) ? `; write "${MEANT.get(next)}"` : '';
    const found = next ? JSON.stringify(next) : 'the end';
    throw new MatcherError(`expected ${what} but found ${found}${advice}`, this.#offset);
  }

  #series(kind: 'and' | 'or', part: () => Matcher): Matcher {
    const parts = [part()];
    while (this.#take(WORDS[kind])) parts.push(part());
    return parts.length > 1 ? { kind, parts } : parts[0]!;
  }

  #either(depth: number): Matcher {
    return this.#series('or', () => this.#series('and', () => this.#single(depth)));
  }

  #single(depth: number): Matcher {
    if (depth > MAX_DEPTH)
      throw new MatcherError(`it is nested deeper than ${MAX_DEPTH} levels`, this.#offset);
    if (this.#take(WORDS.not)) return { kind: 'not', parts: [this.#single(depth + 1)] };
    if (!this.#take(/\(/y)) return this.#test();
    const inner = this.#either(depth + 1);
    return this.#take(/\)/y) ? inner : this.#expected('")"');
  }

  #test(): Test {
    const isWord = this.#peek(WORDS.and) ?? this.#peek(WORDS.or);
    const name = (!isWord && this.#take(FIELD)) || this.#expected("a field's name");
    const field = name.replace(/`([^`]*)`|\s/g, '$1');
    const written = this.#take(OPERATOR);
    const offset = this.#skip();
    if (!written) return { kind: 'test', field, operator: '==', operand: true, offset };
    const operator = SPELLINGS[written] ?? (written as Operator);
    return { kind: 'test', field, operator, operand: this.#operand(operator), offset };
  }

  #operand(operator: Operator): Test['operand'] {
    const takesText = !/[<>]/.test(operator);
    const takesNumber = operator !== 'contains' && operator !== 'matches';
    const quoted = takesText && this.#take(STRING);
    if (quoted) return unquote(quoted, operator === 'matches');
    if (takesText && this.#peek(/["']/y)) {
      throw new MatcherError('the text has no closing quote', this.#offset);
    }
    const number = takesNumber && this.#take(NUMBER);
    if (number) return Number(number);
    if (!takesText) return this.#expected('a number');
    if (!takesNumber) return this.#expected('text in quotes');
    return (this.#take(BOOLEAN) ?? this.#expected('a number or text in quotes')) === 'true';
  }
}

/** Throws a `MatcherError` for a bad matcher. */
export function parseMatcher(text: string): Matcher {
  return new Parser(text).parse();
}

export function testsOf(matcher: Matcher): Test[] {
  return matcher.kind === 'test' ? [matcher] : matcher.parts.flatMap(testsOf);
}
