import type { LogLine } from './buffer.js';

/** The heights of wrapped lines: estimated from their length until they have been on screen. */
export class Wrapping {
  /** The width of the text column, and how many letters fit in it. */
  #width = 0;
  #columns = 120;
  #store = new Float64Array(0);

  /** The top of each line, and then the end of the last. */
  offsetsOf(lines: readonly LogLine[], rowHeight: number): Float64Array {
    if (this.#store.length <= lines.length) this.#store = new Float64Array(lines.length * 2 + 1);
    const offsets = this.#store.subarray(0, lines.length + 1);
    lines.forEach(({ text, height, measuredAt }, at) => {
      const estimate = Math.max(1, Math.ceil(text.length / this.#columns)) * rowHeight;
      offsets[at + 1] = offsets[at]! + (measuredAt === this.#width ? height! : estimate);
    });
    return offsets;
  }

  /** Measures the drawn lines, and says whether any is not as tall as was thought. */
  measure(viewport: HTMLElement, lines: readonly LogLine[], offsets: Float64Array): boolean {
    const width = viewport.querySelector('.message')?.clientWidth;
    if (!width) return false;
    let isWrong = width !== this.#width;
    this.#width = width;
    const letterWidth = viewport.querySelector<HTMLElement>('.gauge')!.offsetWidth / 20;
    this.#columns = Math.max(1, Math.floor(width / letterWidth));

    for (const row of viewport.querySelectorAll<HTMLElement>('.line')) {
      const at = Number(row.dataset.index);
      Object.assign(lines[at]!, { height: row.offsetHeight, measuredAt: width });
      isWrong ||= row.offsetHeight !== offsets[at + 1]! - offsets[at]!;
    }
    return isWrong;
  }
}
