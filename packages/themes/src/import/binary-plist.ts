const TRAILER_SIZE = 32;
/** A scheme is two levels deep and has a thousand values. References could make a loop or a bomb. */
const MAX_DEPTH = 8;
const MAX_VALUES = 20_000;
const MAX_TEXT = 256;

const KIND = { integer: 1, real: 2, ascii: 5, utf16: 6, dictionary: 13 } as const;
/** In place of a count, this says that an integer with the count follows. */
const LONG_COUNT = 15;

/** Reads the dictionaries, numbers and short strings of a `bplist00` file. Throws on a damaged one. */
export function parseBinaryPlist(bytes: Uint8Array): unknown {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const unsigned = (start: number, size: number): number => {
    let number = 0;
    for (let index = 0; index < size; index++) number = number * 256 + view.getUint8(start + index);
    return number;
  };
  const trailer = bytes.length - TRAILER_SIZE;
  const offsetSize = view.getUint8(trailer + 6);
  const referenceSize = view.getUint8(trailer + 7);
  const table = unsigned(trailer + 24, 8);
  if (!offsetSize || !referenceSize || table >= trailer) throw new RangeError('no trailer');
  let budget = MAX_VALUES;

  function read(reference: number, depth: number): unknown {
    if (depth > MAX_DEPTH || --budget < 0) throw new Error('it is too large or refers to itself');
    let start = unsigned(table + reference * offsetSize, offsetSize);
    const marker = view.getUint8(start++);
    const kind = marker >> 4;
    let count = marker & 15;
    if (kind === KIND.integer) return unsigned(start, 2 ** (count & 3));
    if (kind === KIND.real) return count === 2 ? view.getFloat32(start) : view.getFloat64(start);
    if (count === LONG_COUNT) {
      const size = 2 ** (view.getUint8(start) & 3);
      count = unsigned(start + 1, size);
      start += 1 + size;
    }

    if (kind === KIND.ascii || kind === KIND.utf16) {
      const width = kind === KIND.ascii ? 1 : 2;
      const length = Math.min(count, MAX_TEXT);
      const codes = Array.from({ length }, (_, index) => unsigned(start + index * width, width));
      return String.fromCharCode(...codes);
    }
    if (kind !== KIND.dictionary) return undefined;
    const child = (index: number): unknown =>
      read(unsigned(start + index * referenceSize, referenceSize), depth + 1);
    const entries: [unknown, unknown][] = [];
    for (let index = 0; index < count; index++) entries.push([child(index), child(count + index)]);
    return Object.fromEntries(entries.filter(([key]) => typeof key === 'string'));
  }
  return read(unsigned(trailer + 16, 8), 0);
}
