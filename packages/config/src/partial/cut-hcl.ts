import { LIMITS } from '../limits.js';
import { Cutter, type Cut } from './cut.js';

const BLOCK_START = /([\w-]+)(?:[ \t]+[\w-]+|[ \t]*"(?:[^"\\\n]|\\.)*")*[ \t]*\{/y;
const HEREDOC_START = /<<-?([\w-]+)[ \t]*\r?\n/y;
/** In code: a comment, a word, or one character. An open comment runs to the end of the text. */
const CODE = /(?:#|\/\/).*|\/\*[^]*?(?:\*\/|$)|[\w-]+|[^]/y;
const QUOTED = /\\.|\$\$\{|%%\{|[$%]\{|[^]/y;

/** Finds where blocks start and end, without being misled by strings, objects or comments. */
class HclCutter {
  readonly #cutter = new Cutter();
  /** The quotes and brackets that are open in the value being read. */
  readonly #brackets: string[] = [];
  #isInValue = false;
  #offset = 0;

  constructor(private readonly text: string) {}

  run(): Cut {
    while (this.#offset < this.text.length && this.#cutter.stack.length <= LIMITS.nesting) {
      if (this.#brackets.at(-1) === '"') this.#readQuoted();
      else if (!this.#readBlockStart() && !this.#readHeredoc()) this.#readCode();
    }
    return this.#cutter.cut;
  }

  #readQuoted(): void {
    const [token] = this.#take(QUOTED)!;
    // A quote that is never closed spoils only its own line.
    if (token === '\n') this.#isInValue = false;
    if (token === '"' || token === '\n') this.#brackets.pop();
    else if (token === '${' || token === '%{') this.#brackets.push('{');
  }

  #readBlockStart(): boolean {
    const start = this.#offset;
    const match = this.#isInValue ? null : this.#take(BLOCK_START);
    if (match) this.#cutter.open(match[1]!, start);
    // Trying again at each word of a line that starts no block would take quadratic time.
    else if (/[\w-]/.test(this.text[start]!)) this.#isInValue = true;
    return match !== null;
  }

  #readHeredoc(): boolean {
    const name = this.#take(HEREDOC_START)?.[1];
    if (!name) return false;
    if (!this.#take(new RegExp(`^[ \\t]*${name}[ \\t]*(?=\\r?\\n)`, 'gm')))
      this.#offset = this.text.length;
    return true;
  }

  #readCode(): void {
    const [token] = this.#take(CODE)!;
    if (/^["{[(]$/.test(token)) {
      this.#brackets.push(token);
    } else if (this.#brackets.length > 0) {
      if (/^[}\])]$/.test(token)) this.#brackets.pop();
    } else if (token === '\n' || token === '}' || token === ',') {
      this.#isInValue = false;
      if (token === '}') this.#cutter.close(this.#offset);
    }
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#offset;
    const match = pattern.exec(this.text);
    if (match) this.#offset = pattern.lastIndex;
    return match;
  }
}

export function cutHcl(text: string): Cut {
  return new HclCutter(text).run();
}
