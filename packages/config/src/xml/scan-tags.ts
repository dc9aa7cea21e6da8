import type { Reporter } from '../diagnostics/reporter.js';
import type { SourceFile } from '../text/source-file.js';

export interface ScannedAttribute {
  name: string;
  offset: number;
  /** Absent for an attribute that is only a name. */
  value?: string;
  valueOffset: number;
}

export type Token =
  | { kind: 'text'; offset: number; text: string }
  | {
      kind: 'open' | 'close' | 'empty';
      offset: number;
      name: string;
      attributes: ScannedAttribute[];
    };

const TAG_START = /<(\/?)([\p{L}_][\p{L}\p{N}_:.-]*)/uy;
const NAME = /[\p{L}_][\p{L}\p{N}_:.-]*/uy;
const CURLY_VALUE = /[“”„‘’«»]([^“”‘’«»"\n]*)[“”‘’«»"]?/y;
/** What may follow the quote that ends a value. Anything else shows that it began the next one. */
const AFTER_VALUE = /[\s/>]|$|[\w:-]+=["']/y;

/** Reads damaged XML tag by tag, reporting each fault and taking the likeliest meaning. */
class TagScanner {
  #offset = 0;

  constructor(
    private readonly text: string,
    private readonly file: SourceFile,
    private readonly reporter: Reporter,
  ) {}

  *tokens(): Generator<Token> {
    while (this.#offset < this.text.length) {
      const offset = this.#offset;
      const plain = this.#match(/[^<]+|<!\[CDATA\[[^]*?\]\]>/y);
      const tag = plain ? undefined : this.#match(TAG_START);
      if (plain) {
        yield { kind: 'text', offset, text: plain[0] };
      } else if (tag) {
        const token = this.#tag(tag[2]!, tag[1] === '/', offset);
        if (token) yield token;
      } else {
        this.#report('xml-syntax', 'This `<` starts no tag.', offset, 'write `&lt;` for the sign');
        yield { kind: 'text', offset: this.#offset++, text: '&lt;' };
      }
    }
  }

  #tag(name: string, closes: boolean, offset: number): Token | undefined {
    const attributes = new Map<string, ScannedAttribute>();
    for (;;) {
      const spaced = this.#match(/\s+/y);
      const end = this.#match(/\/\s*>|>/y)?.[0];
      const cutOff = this.#offset >= this.text.length;
      if (end || cutOff || this.text[this.#offset] === '<') {
        if (!end) {
          const message = `The tag \`<${closes ? '/' : ''}${name}\` has no \`>\`.`;
          this.#report('unfinished-tag', message, offset, 'end it with `>` or `/>`');
          // Half a tag at the end of the text says too little to draw.
          if (cutOff) return undefined;
        }
        const kind = closes ? 'close' : end && end !== '>' ? 'empty' : 'open';
        return { kind, offset, name, attributes: [...attributes.values()] };
      }

      const attribute = this.#attribute();
      if (!attribute) continue;
      if (attributes.has(attribute.name)) {
        const message = `The attribute \`${attribute.name}\` is written twice.`;
        this.#report('duplicate-attribute', message, attribute.offset, 'remove one');
      } else if (!spaced && /["']/.test(this.text[attribute.offset - 1]!)) {
        this.#report('xml-syntax', 'A space is missing before this attribute.', attribute.offset);
      }
      attributes.set(attribute.name, attribute);
    }
  }

  #attribute(): ScannedAttribute | undefined {
    const offset = this.#offset;
    const name = this.#match(NAME)?.[0];
    if (!name) {
      const junk = this.#match(/[^][^\s<>/]*/y)![0];
      this.#report('xml-syntax', `\`${junk.slice(0, 20)}\` does not belong in a tag.`, offset);
      return undefined;
    }
    if (!this.#match(/\s*=\s*/y)) return { name, offset, valueOffset: offset };
    const valueOffset = this.#offset + 1;
    return { name, offset, valueOffset, value: this.#value(name) };
  }

  #value(name: string): string {
    const start = this.#offset;
    const quote = this.text[start];
    if (quote === '"' || quote === "'") return this.#quotedValue(name, quote);

    const curly = this.#match(CURLY_VALUE);
    if (curly) {
      this.#reportCurlyQuotes(name, start);
      return curly[1]!;
    }
    const bare = this.#match(/(?:[^\s<>/]|\/(?!>)){0,1000}/y)![0];
    const message = `The value of \`${name}\` has no quotes.`;
    this.#report('unquoted-value', message, start, `write ${name}="${bare}"`);
    return bare;
  }

  #quotedValue(name: string, quote: string): string {
    const start = this.#offset++;
    const end = this.text.indexOf(quote, start + 1);
    const value = this.text.slice(start + 1, end < 0 ? start + 1000 : end);
    AFTER_VALUE.lastIndex = end + 1;
    const beganNext =
      /\s[\w:-]+=$/.test(value.slice(-100)) &&
      !/[\s>]|\/>/y.test(this.text.slice(end + 1, end + 3));
    if (end >= 0 && !beganNext && AFTER_VALUE.test(this.text)) {
      this.#offset = end + 1;
      return value;
    }

    const cut = value.search(/[”’]|\/?>|\n|\s[\w:-]+=(["']|$)|$/);
    this.#offset += cut;
    if (this.#match(/[”’]/y)) {
      this.#reportCurlyQuotes(name, this.#offset - 1);
    } else {
      const hint = `end the value with ${quote}; inside one, write &${quote === '"' ? 'quot' : 'apos'};`;
      this.#report('unclosed-quote', `The quote after \`${name}=\` is never closed.`, start, hint);
    }
    return value.slice(0, cut);
  }

  #reportCurlyQuotes(name: string, offset: number): void {
    const message = `The value of \`${name}\` is in curly quotes, as word processors type them.`;
    this.#report('curly-quotes', message, offset, 'use straight quotes: "');
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#offset;
    const match = pattern.exec(this.text);
    if (match) this.#offset = pattern.lastIndex;
    return match;
  }

  #report(code: string, message: string, offset: number, hint?: string): void {
    this.reporter.error(code, message, this.file.at(offset), hint);
  }
}

export function scanTags(text: string, file: SourceFile, reporter: Reporter): Token[] {
  return [...new TagScanner(text, file, reporter).tokens()];
}
