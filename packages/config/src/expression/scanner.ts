import { LimitExceeded } from '../diagnostics/reporter.js';
import { LIMITS } from '../limits.js';
import { ExpressionError } from './error.js';

export const IDENTIFIER = /[\p{ID_Start}_][\p{ID_Continue}-]*/uy;

/** Thrown with an offset, since a scanner does not know which file it reads. */
export class NestedTooDeeply extends LimitExceeded {
  constructor(readonly offset: number) {
    super(`The nesting is deeper than the limit of ${LIMITS.nesting} levels.`);
  }
}

/** A cursor over text, shared by the small languages. Methods skip spaces and comments first. */
export class Scanner {
  /** Whether a line end is just a space here, as it is inside brackets. */
  multiline = true;
  #depth = 0;

  constructor(
    readonly text: string,
    public offset = 0,
    private readonly hasComments = false,
  ) {}

  /** Moves to the next token, and returns its first character. */
  peek(): string | undefined {
    for (;;) {
      this.raw(this.multiline ? /\s+/y : /[^\S\n]+/y);
      const character = this.text[this.offset];
      if (!this.hasComments || (character !== '#' && character !== '/')) return character;
      if (this.raw(/(#|\/\/)[^\n]*|\/\*[^]*?\*\//y)) continue;
      if (this.text[this.offset + 1] !== '*') return character;
      const start = this.offset;
      this.offset = this.text.length;
      throw new ExpressionError('unclosed-comment', 'This comment is never closed.', start);
    }
  }

  /** Takes a match of a sticky pattern at the cursor, without skipping spaces. */
  raw(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    const match = pattern.exec(this.text)?.[0];
    if (match) this.offset += match.length;
    return match;
  }

  take(token: string | RegExp): string | undefined {
    this.peek();
    if (typeof token !== 'string') return this.raw(token);
    if (!this.text.startsWith(token, this.offset)) return undefined;
    this.offset += token.length;
    return token;
  }

  /** Takes a keyword, unless it only starts a longer name. */
  takeWord(word: string): boolean {
    if (this.peek() !== word[0]) return false;
    const start = this.offset;
    if (this.raw(IDENTIFIER) === word) return true;
    this.offset = start;
    return false;
  }

  expect(token: string | RegExp, description = `\`${token}\``): string {
    return this.take(token) ?? this.fail(description);
  }

  fail(expected: string): never {
    const found = this.peek();
    if (found && /[“”„‘’]/.test(found)) {
      const message = 'This is a curly quote, as word processors type them.';
      throw new ExpressionError('curly-quotes', message, this.offset, 'use straight quotes: "');
    }
    const name = found === '\n' ? 'the end of the line' : found ? `\`${found}\`` : 'the end';
    throw new ExpressionError('syntax', `Expected ${expected}, but found ${name}.`, this.offset);
  }

  /** Reads something one level deeper, where line ends count as `multiline` says. */
  nested<T>(multiline: boolean, read: () => T): T {
    const outer = this.multiline;
    const depth = this.#depth;
    this.multiline = multiline;
    try {
      this.deepen();
      return read();
    } finally {
      this.multiline = outer;
      this.#depth = depth;
    }
  }

  /** Counts a level of the tree that is built without recursion, until `nested` returns. */
  deepen(): void {
    // An element of a list nested 200 deep is itself a few levels down.
    if (++this.#depth > LIMITS.nesting * 3) throw new NestedTooDeeply(this.offset);
  }
}
