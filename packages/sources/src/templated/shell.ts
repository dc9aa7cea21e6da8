import { textOf, type Piece } from '@nemo-web/config/internal/tera';
import { refuse } from '../computed.js';
import { checkWord, isLive } from './words.js';

const TOKEN = /\$?\(\(|\)\)|\$\(|\d*[<>]&|[^]/gu;
const KEYWORDS = /^(if|then|elif|else|while|until|do|!|\{)$/;
/** Bash evaluates the operands of these, and with them any command inside a subscript. */
const ARITHMETIC = /^(let|-eq|-ne|-lt|-le|-gt|-ge)$/;

/** The command that is being read: the script's own, or one inside brackets or backticks. */
class Level {
  quote = '';
  #words: Piece[][] = [];
  #word?: Piece[];

  constructor(readonly closer = '') {}

  add(piece: Piece): void {
    if (!this.#word) this.#words.push((this.#word = []));
    this.#word.push(piece);
  }

  endWord(): void {
    if (
      this.#words.length === 1 &&
      this.#word &&
      !this.#word.some(isLive) &&
      KEYWORDS.test(textOf(this.#word))
    )
      this.#words = [];
    this.#word = undefined;
  }

  endCommand(): void {
    const texts = this.#words.map(textOf);
    const isArithmetic =
      this.closer === '))' ||
      (['[[', 'let'].includes(texts[0]!) && texts.some((text) => ARITHMETIC.test(text)));
    this.#words.forEach((word, index) => {
      if (!isArithmetic) return checkWord(word, texts.slice(0, index));
      const odd = word.find((piece) => isLive(piece) && !/^-?\d+$/.test(piece.text));
      if (odd) refuse(odd.text, 'a whole number is needed here');
    });
    this.#words = [];
    this.#word = undefined;
  }
}

/** Follows the quoting of a script's own text, to know how a variable is written at each point. */
class ShellReader {
  readonly #levels = [new Level()];
  #isEscaped = false;
  #isComment = false;
  #last = ' ';

  get level(): Level {
    return this.#levels.at(-1)!;
  }

  read(text: string): void {
    for (const [token] of text.matchAll(TOKEN)) {
      this.#take(token);
      this.#last = token;
    }
  }

  /** How the variable `name` is written here so that it gives exactly its value. */
  reference(name: string, value: Piece): string {
    const { level } = this;
    // A backslash just before the value is the author's own text, and must not escape ours.
    const lead = this.#isEscaped ? '\\' : '';
    this.#isEscaped = false;
    this.#last = name;
    if (!this.#isComment) level.add(value);
    if (level.quote === "'") return `'"\${${name}}"'`;
    return lead + (level.quote || level.closer === '))' ? `\${${name}}` : `"\${${name}}"`);
  }

  end(): void {
    for (const level of this.#levels) level.endCommand();
  }

  #take(token: string): void {
    const { level } = this;
    const add = (text: string): void => level.add({ text, origin: 'author' });
    this.#isComment &&= token !== '\n';
    if (this.#isComment) return;
    if (this.#isEscaped) {
      this.#isEscaped = false;
      if (token !== '\n') add(token);
    } else if (token === level.quote || (!level.quote && /^["']$/.test(token))) {
      level.quote = level.quote ? '' : token;
      add('');
    } else if (level.quote === "'") {
      add(token);
    } else if (token === '\\') {
      this.#isEscaped = true;
    } else if (!level.quote && token === '))' && level.closer !== '))') {
      this.#take(')');
      this.#take(')');
    } else if (!level.quote && token === level.closer) {
      this.#levels.pop()!.endCommand();
    } else if (/^(\$\(+|`)$/.test(token) || (!level.quote && token[0] === '(')) {
      if (token[0] !== '(') add('$');
      const isSum = token.endsWith('((');
      this.#levels.push(new Level(token === '`' ? token : isSum ? '))' : ')'));
    } else if (level.quote) {
      add(token);
    } else if (token === '#' && /\s/.test(this.#last)) {
      this.#isComment = true;
    } else if (/^[;&|\n)]$/.test(token)) {
      level.endCommand();
    } else if (/\s/.test(token)) {
      level.endWord();
    } else {
      add(token);
    }
  }
}

/** A script in which each value is a variable, which is added to `env`. No value is ever in its text. */
export function shellScript(pieces: readonly Piece[], env: Record<string, string>): string {
  const reader = new ShellReader();
  const parts = pieces.map((piece) => {
    if (piece.origin === 'author') {
      reader.read(piece.text);
      return piece.text;
    }
    const name = `NEMO_VALUE_${Object.keys(env).length + 1}`;
    env[name] = piece.text;
    return reader.reference(name, piece);
  });
  reader.end();
  return parts.join('');
}
