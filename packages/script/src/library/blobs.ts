/* What only blobs do: hold text, and numbers in either byte order. */
import { spend } from '../limits.js';
import { List } from '../values/containers.js';
import { toInt } from '../values/integers.js';
import { decode, encode } from '../values/text.js';
import { Float, type Int } from '../values/value.js';
import type { Definitions } from './library.js';
import { append, pad } from './lists.js';
import { clampSpan, withRanges } from './spans.js';

const WORD = 8;

function newBlob(length = 0, byte: Int = 0): List {
  const blob = new List([], true);
  pad(blob, length, byte);
  return blob;
}

/** Up to a word of a blob's bytes, followed by zeros. */
function readWord({ items }: List, start: number, count: number): DataView {
  const bytes = new Uint8Array(WORD);
  bytes.set(items.slice(...clampSpan(items.length, start, Math.min(count, WORD))) as number[]);
  return new DataView(bytes.buffer);
}

function write({ items }: List, start: number, count: number, bytes: ArrayLike<number>): void {
  const [from, to] = clampSpan(items.length, start, Math.min(count, bytes.length));
  spend(bytes.length * 2);
  for (let index = from; index < to; index++) items[index] = bytes[index - from]!;
}

const numbersIn = (order: 'le' | 'be'): Definitions => {
  const isLittle = order === 'le';
  const writeNumber = (blob: List, start: number, count: number, value: Int | Float): void => {
    const word = new DataView(new ArrayBuffer(WORD));
    if (value instanceof Float) word.setFloat64(0, value.number, isLittle);
    else word.setBigInt64(0, BigInt(value), isLittle);
    write(blob, start, count, new Uint8Array(word.buffer));
  };
  return {
    [`parse_${order}_int(blob, int, int)`]: (blob: List, start: number, count: number) =>
      toInt(readWord(blob, start, count).getBigInt64(0, isLittle)),
    [`parse_${order}_float(blob, int, int)`]: (blob: List, start: number, count: number) =>
      new Float(readWord(blob, start, count).getFloat64(0, isLittle)),
    [`write_${order}(&blob, int, int, i64)`]: writeNumber,
    [`write_${order}(&blob, int, int, f64)`]: writeNumber,
  };
};

export const blobs = (): Definitions => ({
  'blob()': newBlob,
  'blob(int)': (length: number) => newBlob(length),
  'blob(int, i64)': newBlob,
  'to_blob(string)': (text: string) => new List(encode(text), true),
  'to_array(blob)': ({ items }: List) => new List(items.slice()),
  'as_string(blob)': ({ items }: List) => decode(items),
  'append +=(&blob, text)': (blob: List, text: string) => append(blob, encode(text)),
  '+(blob, char)': ({ items }: List, { text }: { text: string }) =>
    new List([...items, ...encode(text)], true),
  ...withRanges({
    ...numbersIn('le'),
    ...numbersIn('be'),
    'write_utf8(&blob, int, int, string)': (
      blob: List,
      start: number,
      count: number,
      text: string,
    ) => write(blob, start, count, encode(text)),
    'write_ascii(&blob, int, int, string)': (
      blob: List,
      start: number,
      count: number,
      text: string,
    ) =>
      write(
        blob,
        start,
        count,
        encode(text).filter((byte) => byte < 0x80),
      ),
  }),
});
