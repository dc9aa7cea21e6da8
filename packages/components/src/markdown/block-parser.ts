import { Lexer, type Token } from 'marked';

/** Past this many characters the rest of a text is shown as it is written. */
export const MAX_PARSED = 500_000;

/** The last block can still grow, and can still turn out to continue the one before it. */
const OPEN_BLOCKS = 2;

function plainBlock(raw: string): Token {
  return { type: 'plain', raw };
}

function lex(text: string): { tokens: Token[]; definitions: string } {
  try {
    const tokens = new Lexer({ gfm: true }).lex(text);
    const links = Object.entries(tokens.links);
    return { tokens, definitions: links.length > 0 ? JSON.stringify(links) : '' };
  } catch {
    // Thousands of nested quotes or lists fill the stack.
    return { tokens: [plainBlock(text)], definitions: '' };
  }
}

/** Closes what the last line of a growing text has opened, so that its marks do not flash by. */
function closeOpenMarks(raw: string): string {
  const start = raw.lastIndexOf('\n') + 1;
  let line = raw.slice(start);
  if (/^\s*(```|~~~)/.test(line)) return raw;
  const isOpen = (mark: string, text: string): boolean => text.split(mark).length % 2 === 0;

  if (isOpen('`', line)) line = line.endsWith('`') ? line.slice(0, -1) : `${line}\``;
  else line = line.replace(/!?\[([^[\]]*)\]\([^()\s]*$/, '$1');

  for (const mark of ['~~', '**']) {
    if (!isOpen(mark, line.replace(/`[^`]*`/g, ''))) continue;
    line = line.trimEnd();
    if (line.endsWith(mark)) line = line.slice(0, -mark.length);
    else line += line.endsWith(mark[0]!) ? mark[0] : mark;
  }
  return raw.slice(0, start) + line;
}

/**
 * Parses Markdown into blocks. A block that has not changed since the last call is the same object,
 * and when the text has only grown, the blocks that were finished are not read again.
 */
export class BlockParser {
  #blocks: Token[] = [];
  #finished: Token[] = [];
  #finishedText = '';
  #definitions = '';

  parse(source: string, isGrowing = false): Token[] {
    const text = source.slice(0, MAX_PARSED).replace(/\r\n?/g, '\n');
    const blocks = this.#parseBlocks(text);

    const last = blocks.at(-1);
    if (isGrowing && last && last.type !== 'code' && !text.endsWith('\n')) {
      const closed = closeOpenMarks(last.raw);
      if (closed !== last.raw) blocks.splice(-1, 1, ...lex(closed).tokens);
    }
    if (source.length > MAX_PARSED) blocks.push(plainBlock(source.slice(MAX_PARSED)));
    return blocks;
  }

  #restart(): void {
    this.#finished = [];
    this.#finishedText = '';
  }

  #parseBlocks(text: string): Token[] {
    if (!text.startsWith(this.#finishedText)) this.#restart();
    let { tokens, definitions } = lex(text.slice(this.#finishedText.length));
    // A link's definition reaches back into every block, so such a text is always read whole.
    if (definitions && this.#finishedText) {
      this.#restart();
      ({ tokens, definitions } = lex(text));
    }

    const previous = definitions === this.#definitions ? this.#blocks : [];
    this.#definitions = definitions;
    const start = this.#finished.length;
    const fresh = tokens
      .filter(({ type }) => type !== 'space')
      .map((token, index) => {
        const before = previous[start + index];
        return before?.raw === token.raw && before.type === token.type ? before : token;
      });
    this.#blocks = [...this.#finished, ...fresh];
    if (!definitions) this.#finish(text, tokens, fresh);
    return [...this.#blocks];
  }

  /** Sets aside the leading blocks that no more text can change. */
  #finish(text: string, tokens: Token[], blocks: Token[]): void {
    let end = this.#finishedText.length;
    let count = 0;
    let done = { end, count };
    for (const { type, raw } of tokens) {
      // The lexer tidies the source of a few blocks, and their place in the text is then unknown.
      if (!text.startsWith(raw, end)) break;
      if (type !== 'space' && ++count > blocks.length - OPEN_BLOCKS) break;
      end += raw.length;
      if (text.endsWith('\n\n', end) && text[end] !== '\n') done = { end, count };
    }
    this.#finished = this.#finished.concat(blocks.slice(0, done.count));
    this.#finishedText = text.slice(0, done.end);
  }
}
