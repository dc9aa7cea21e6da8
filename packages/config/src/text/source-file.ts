import type { Position } from '../diagnostics/diagnostic.js';

/** Something that can turn an offset into a position. */
export interface Origin {
  position(offset: number): Position;
  excerpt?(offset: number): string;
}

export interface Place {
  origin: Origin;
  offset: number;
}

export function positionOf({ origin, offset }: Place): Position {
  return origin.position(offset);
}

/** The index of the last number that is at most `value`, in an ascending list. */
export function lastAtMost(ascending: readonly number[], value: number): number {
  let low = 0;
  let high = ascending.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (ascending[middle]! <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Characters shown on each side of the fault, since a minified file is one long line. */
const EXCERPT_REACH = 60;

/** Decoded text, with `\n` for every line end, and the name that diagnostics give it. */
export class SourceFile implements Origin {
  readonly #lineStarts = [0];

  constructor(
    readonly text: string,
    readonly name?: string,
  ) {
    for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
      this.#lineStarts.push(end + 1);
    }
  }

  at(offset: number): Place {
    return { origin: this, offset: Math.max(0, Math.min(offset, this.text.length)) };
  }

  position(offset: number): Position {
    const index = lastAtMost(this.#lineStarts, offset);
    const line = index + 1;
    const column = offset - this.#lineStarts[index]! + 1;
    return this.name === undefined ? { line, column } : { file: this.name, line, column };
  }

  excerpt(offset: number): string {
    const lineStart = this.#lineStarts[lastAtMost(this.#lineStarts, offset)]!;
    const before = this.text.slice(Math.max(lineStart, offset - EXCERPT_REACH), offset).trimStart();
    const after = this.text.slice(offset, offset + EXCERPT_REACH).split('\n')[0];
    // Control characters would move the caret, or drive the terminal.
    const line = `${before}${after}`.replace(/\p{Cc}/gu, ' ').trimEnd();
    return `${line}\n${' '.repeat(before.length)}^`;
  }
}
