import { locate, ScriptError, type Source } from '../errors.js';
import { HINTS, isIdentifier, isKeyword } from './words.js';

export interface Token {
  /** A keyword is a `symbol`. A `fragment` is the part of a backtick string before a `${`. */
  kind: 'name' | 'symbol' | 'number' | 'string' | 'char' | 'fragment' | 'end';
  text: string;
  at: number;
}

const SPACE = /(?:[ \t\r\n\f]+|\/\/[^\n]*|^#![^\n]*)/y;
const WORD = /[a-z_]\w*/iy;
const NUMBER = /0[xob]\w*|\d[\d_]*(?:\.(?![._a-z])[\d_]*)?(?:e[+-]?\d[\d_]*)?/iy;
const SYMBOL =
  /[=!]==|\+\+|--|<-|->|=>|::|#\{|\?[?.[]|\.\.=?|&&|\|\||!in\b|(?:\*\*|<<|>>|[-+*/%&|^<>=!])=?|[()[\]{},;:.]/y;
const RAW_OPENING = /#+"/y;
const ESCAPE = /x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}/y;
const ESCAPED: Record<string, string> = { n: '\n', r: '\r', t: '\t', '\\': '\\' };

/** Reads one token at a time, so that the parser can steer it through backtick strings. */
export class Lexer {
  token: Token;
  readonly #text: string;
  #offset = 0;

  constructor(readonly source: Source) {
    this.#text = source.text;
    this.token = this.#read();
  }

  fail(message: string, at = this.token.at): never {
    throw Object.assign(new ScriptError('Parse', message), locate(this.source, at));
  }

  /** Fails by saying what should stand where the current token does. */
  expected(what: string): never {
    const { kind, text } = this.token;
    const isCode = kind === 'symbol' || kind === 'name' || kind === 'number';
    const found = isCode ? `'${text}'` : kind === 'end' ? 'the end of the script' : 'a string';
    const hint = HINTS.get(text) ?? (isKeyword(text) && 'a reserved word');
    this.fail(`Expected ${what}, but found ${found}${isCode && hint ? ` (${hint})` : ''}`);
  }

  /** Returns the current token and moves on. */
  next(): Token {
    const { token } = this;
    this.token = this.#read();
    return token;
  }

  /** The current token if it is a keyword or a sign, and otherwise nothing. */
  get symbol(): string {
    return this.token.kind === 'symbol' ? this.token.text : '';
  }

  /** The character just after the current token. */
  get following(): string {
    return this.#text.charAt(this.#offset);
  }

  accept(symbol: string): boolean {
    if (this.symbol !== symbol) return false;
    this.next();
    return true;
  }

  expect(symbol: string, purpose = ''): void {
    if (!this.accept(symbol)) this.expected(`'${symbol}'${purpose && ` ${purpose}`}`);
  }

  name(what: string): string {
    return this.token.kind === 'name' ? this.next().text : this.expected(what);
  }

  /** Goes on with a backtick string. The current token is the `}` that ends an interpolation. */
  resumeTemplate(): void {
    this.token = this.#template(this.token.at);
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#offset;
    const match = pattern.exec(this.#text)?.[0];
    if (match) this.#offset += match.length;
    return match;
  }

  #skip(text: string): boolean {
    if (!this.#text.startsWith(text, this.#offset)) return false;
    this.#offset += text.length;
    return true;
  }

  #skipBlockComment(): boolean {
    const at = this.#offset;
    if (!this.#skip('/*')) return false;
    for (let depth = 1; depth > 0;) {
      if (this.#skip('/*')) depth++;
      else if (this.#skip('*/')) depth--;
      else if (++this.#offset > this.#text.length) this.fail('This comment never ends', at);
    }
    return true;
  }

  #read(): Token {
    while (this.#match(SPACE) || this.#skipBlockComment());
    const at = this.#offset;
    if (at >= this.#text.length) return { kind: 'end', text: '', at };

    let text = this.#match(WORD);
    if (text) {
      if (isKeyword(text)) return { kind: 'symbol', text, at };
      if (!isIdentifier(text)) this.fail(`'${text}' is no name: a letter must come first`, at);
      return { kind: 'name', text, at };
    }
    if ((text = this.#match(NUMBER))) return { kind: 'number', text, at };
    if ((text = this.#match(SYMBOL))) return { kind: 'symbol', text, at };
    if ((text = this.#match(RAW_OPENING))) return this.#raw(`"${text.slice(0, -1)}`, at);
    if (this.#skip('"')) return { kind: 'string', text: this.#quoted('"', at), at };
    if (this.#skip("'")) {
      text = this.#quoted("'", at);
      if ([...text].length !== 1) this.fail('Single quotes hold one character: use "…"', at);
      return { kind: 'char', text, at };
    }
    if (this.#skip('`')) {
      this.#skip('\n');
      return this.#template(at);
    }
    const code = this.#text.codePointAt(at)!;
    const number = code.toString(16).toUpperCase().padStart(4, '0');
    this.fail(`Unexpected character '${String.fromCodePoint(code)}' (U+${number})`, at);
  }

  #unterminated(at: number): never {
    this.fail('This string never ends', at);
  }

  #raw(closing: string, at: number): Token {
    const end = this.#text.indexOf(closing, this.#offset);
    if (end < 0) this.#unterminated(at);
    const text = this.#text.slice(this.#offset, end);
    this.#offset = end + closing.length;
    return { kind: 'string', text, at };
  }

  #template(at: number): Token {
    for (let text = ''; ;) {
      if (this.#skip('``')) text += '`';
      else if (this.#skip('`')) return { kind: 'string', text, at };
      else if (this.#skip('${')) return { kind: 'fragment', text, at };
      else text += this.#text[this.#offset++] ?? this.#unterminated(at);
    }
  }

  #quoted(quote: string, at: number): string {
    for (let text = ''; ;) {
      const character = this.#text[this.#offset++];
      if (character === undefined || character === '\n') this.#unterminated(at);
      if (character === quote && !this.#skip(quote)) return text;
      text += character === '\\' ? this.#escape(quote, at) : character;
    }
  }

  #escape(quote: string, stringStart: number): string {
    const at = this.#offset - 1;
    if (this.#skip('\n')) {
      // The next line's indentation is dropped as far as the opening quote.
      let indent = stringStart - this.#text.lastIndexOf('\n', stringStart);
      while (indent-- > 0 && (this.#skip(' ') || this.#skip('\t')));
      return '';
    }
    const digits = this.#match(ESCAPE)?.slice(1);
    if (digits) {
      const code = parseInt(digits, 16);
      if (code < 0xd800 || (code > 0xdfff && code <= 0x10ffff)) return String.fromCodePoint(code);
    } else {
      const character = this.#text.charAt(this.#offset++);
      const escaped = character === quote ? quote : ESCAPED[character];
      if (escaped) return escaped;
    }
    this.fail(`Invalid escape '${this.#text.slice(at, this.#offset)}'`, at);
  }
}
