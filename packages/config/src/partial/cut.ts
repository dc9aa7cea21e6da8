/** A place at which an unfinished text can be made whole. */
export interface Cut {
  offset: number;
  /** The blocks or elements that are open there, outermost first. */
  open: Opening[];
}

export interface Opening {
  name: string;
  offset: number;
}

/** These act, or mean something else, when only a part of them is known. */
const INDIVISIBLE = /^(source|sink|scripts?|style|svg|template|variable|locals|theme|plugin|vars)$/;

/** Follows the nesting of a text, and keeps the last place before which all is finished. */
export class Cutter {
  cut: Cut = { offset: 0, open: [] };
  readonly stack: Opening[] = [];
  #indivisible = 0;

  /** The start of a child shows that the attributes of its parent are over. */
  open(name: string, offset: number): void {
    this.mark(offset);
    this.stack.push({ name, offset });
    if (INDIVISIBLE.test(name)) this.#indivisible++;
  }

  close(end: number): void {
    if (INDIVISIBLE.test(this.stack.pop()?.name ?? '')) this.#indivisible--;
    this.mark(end);
  }

  mark(offset: number): void {
    if (this.#indivisible === 0) this.cut = { offset, open: [...this.stack] };
  }
}
