/**
 * Sorts rows by turning each value into bytes that order correctly, then radix-sorting those.
 * That is linear, stable, can pause, and is many times faster than comparing with a collator.
 */
import type { Steps } from './sliced-task.js';
import { isBlank, toNumber, toText } from './values.js';

const NUMBER = 1;
const TEXT = 2;
/** Starts a run of digits, and is followed by its length, so that 2 comes before 10. */
const DIGITS = 0x30;
/** Starts a character beyond ASCII, and is followed by its two bytes. */
const WIDE = 0x80;
/** A double holds this many digits exactly. Longer ones, such as ids, sort as text. */
const EXACT_DIGITS = 16;
/** Below this size, counting into 257 buckets costs more than comparing. */
const SMALL_RANGE = 24;
const USUAL_KEY_LENGTH = 24;
const VALUES_PER_STEP = 2048;

const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;

/** The sort keys of all values, end to end. */
class Keys {
  bytes: Uint8Array;
  length = 0;
  #view: DataView;

  constructor(count: number) {
    this.bytes = new Uint8Array(count * USUAL_KEY_LENGTH);
    this.#view = new DataView(this.bytes.buffer);
  }

  add(value: unknown): void {
    if (typeof value === 'number') return this.#addNumber(value);
    if (value instanceof Date) return this.#addNumber(value.getTime());
    const text = toText(value);
    const mayBeNumber = text.length <= EXACT_DIGITS || text.includes('.');
    const number = text.charCodeAt(0) <= 0x39 && mayBeNumber ? toNumber(text) : NaN;
    if (Number.isNaN(number)) this.#addText(text);
    else this.#addNumber(number);
  }

  #reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const larger = new Uint8Array((this.length + count) * 2);
    larger.set(this.bytes);
    this.bytes = larger;
    this.#view = new DataView(larger.buffer);
  }

  #addNumber(value: number): void {
    this.#reserve(9);
    const { bytes, length } = this;
    // Big-endian, with the sign bit set and all bits of a negative number flipped, doubles order as bytes.
    this.#view.setFloat64(length + 1, Math.abs(value));
    bytes[length] = NUMBER;
    bytes[length + 1]! |= 0x80;
    if (value < 0) for (let at = length + 1; at < length + 9; at++) bytes[at]! ^= 0xff;
    this.length += 9;
  }

  #addText(text: string, isFolded = false): void {
    this.#reserve(text.length * 3 + 1);
    const { bytes } = this;
    let end = this.length;
    bytes[end++] = TEXT;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (isDigit(code)) {
        while (text.charCodeAt(index) === 0x30 && isDigit(text.charCodeAt(index + 1))) index++;
        bytes[end] = DIGITS;
        const first = (end += 2);
        while (index < text.length && isDigit(text.charCodeAt(index))) {
          bytes[end++] = text.charCodeAt(index++);
        }
        bytes[first - 1] = Math.min(255, end - first);
        index--;
      } else if (code < 0x80) {
        bytes[end++] = code >= 0x41 && code <= 0x5a ? code | 0x20 : code;
      } else if (isFolded) {
        bytes[end++] = WIDE;
        bytes[end++] = code >> 8;
        bytes[end++] = code;
      } else {
        const folded = text.toLowerCase().normalize('NFD');
        return this.#addText(folded.replace(/[\u0300-\u036f]/g, ''), true);
      }
    }
    this.length = end;
  }
}

/** Orders `items` by their keys, where the key of item `n` lies from `starts[n]` to the next. */
function* radixSort(
  items: Uint32Array,
  bytes: Uint8Array,
  starts: Uint32Array,
  descending: boolean,
): Steps<void> {
  const spare = new Uint32Array(items.length);
  const buckets = new Uint16Array(items.length);
  const counts = new Uint32Array(257);
  const endedBucket = descending ? 256 : 0;
  const ranges: number[] = [0, items.length, 0];

  function bucketOf(item: number, depth: number): number {
    const at = starts[item]! + depth;
    if (at >= starts[item + 1]!) return endedBucket;
    return descending ? 255 - bytes[at]! : bytes[at]! + 1;
  }

  function precedes(first: number, second: number, depth: number): boolean {
    for (; ; depth++) {
      const bucket = bucketOf(first, depth);
      const other = bucketOf(second, depth);
      if (bucket !== other || bucket === endedBucket) return bucket < other;
    }
  }

  function insertionSort(from: number, to: number, depth: number): void {
    for (let next = from + 1; next < to; next++) {
      const item = items[next]!;
      let at = next;
      for (; at > from && precedes(item, items[at - 1]!, depth); at--) items[at] = items[at - 1]!;
      items[at] = item;
    }
  }

  function split(from: number, to: number, depth: number): void {
    counts.fill(0);
    for (let at = from; at < to; at++) counts[(buckets[at] = bucketOf(items[at]!, depth))]!++;
    if (counts[buckets[from]!] === to - from) {
      if (buckets[from] !== endedBucket) ranges.push(from, to, depth + 1);
      return;
    }
    for (let bucket = 0, start = from; start < to; bucket++) {
      const count = counts[bucket]!;
      if (count > 1 && bucket !== endedBucket) ranges.push(start, start + count, depth + 1);
      counts[bucket] = start;
      start += count;
    }
    for (let at = from; at < to; at++) spare[counts[buckets[at]!]!++] = items[at]!;
    items.set(spare.subarray(from, to), from);
  }

  for (let work = 0; ranges.length > 0;) {
    const depth = ranges.pop()!;
    const to = ranges.pop()!;
    const from = ranges.pop()!;
    if (to - from < SMALL_RANGE) insertionSort(from, to, depth);
    else split(from, to, depth);
    if ((work += to - from) < VALUES_PER_STEP) continue;
    work = 0;
    yield;
  }
}

/**
 * Returns the positions 0 to `count` in the order of their values: numbers by size, then text
 * without regard to case or accents and with its digits read as numbers. Blank values come last in
 * either direction, and equal ones keep their order.
 */
export function* sortPositions(
  count: number,
  valueAt: (position: number) => unknown,
  descending: boolean,
): Steps<Uint32Array> {
  const keys = new Keys(count);
  const starts = new Uint32Array(count + 1);
  const order = new Uint32Array(count);
  let filled = 0;
  let blanksFrom = count;

  function addKeys(from: number, to: number): void {
    for (let position = from; position < to; position++) {
      const value = valueAt(position);
      if (isBlank(value)) {
        order[--blanksFrom] = position;
      } else {
        keys.add(value);
        order[filled++] = position;
      }
      starts[position + 1] = keys.length;
    }
  }

  for (let from = 0; from < count; from += VALUES_PER_STEP) {
    addKeys(from, Math.min(count, from + VALUES_PER_STEP));
    yield;
  }
  order.subarray(filled).reverse();
  yield* radixSort(order.subarray(0, filled), keys.bytes, starts, descending);
  return order;
}
