import { checkBytes, spend } from '../limits.js';
import { withIndex } from '../machine/access.js';
import { characters } from '../machine/iteration.js';
import { compare } from '../machine/operators.js';
import { List } from '../values/containers.js';
import { byteLength, checkText, concat, points, sliceText } from '../values/text.js';
import { Char, type Value } from '../values/value.js';
import { Changed, display, type Definitions } from './library.js';
import { sequence } from './sequences.js';
import { clampStart, existing, withRanges } from './spans.js';

/** Unicode's white space, which unlike JavaScript's has U+0085 and lacks U+FEFF. */
const SPACE = /\p{White_Space}/u;

const lengthOf = (text: string): number => points(text).length;

export function trim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && SPACE.test(text[start]!)) start++;
  while (end > start && SPACE.test(text[end - 1]!)) end--;
  spend((text.length - end + start) * 4);
  return text.slice(start, end);
}

/** An empty separator matches at both ends and between all characters. */
function pieces(text: string, separator: string): string[] {
  const parts = separator ? text.split(separator) : ['', ...text, ''];
  spend(parts.length * 6);
  return parts;
}

export function replaceAll(text: string, from: string, to: string): string {
  const parts = pieces(text, from);
  if (to.length <= from.length) return parts.join(to);
  checkBytes((parts.length - 1) * to.length);
  return checkText(parts.join(to));
}

function split(text: string, separator: string, most = Infinity): List {
  const parts = pieces(text, separator);
  const kept = Math.max(1, most) - 1;
  if (parts.length > kept) parts.push(parts.splice(kept).join(separator));
  return new List(parts);
}

function splitFromEnd(text: string, separator: string, most?: number): List {
  const reverse = (part: Value): string => [...(part as string)].reverse().join('');
  spend(text.length * 8);
  return new List(split(reverse(text), reverse(separator), most).items.map(reverse));
}

export function subString(text: string, start: number, count: number): string {
  if (count <= 0) return '';
  const from = start < 0 ? clampStart(lengthOf(text), start) : start;
  return sliceText(text, from, from + count);
}

function indexOf(text: string, part: string, start: number): number {
  const skipped = start === 0 ? '' : sliceText(text, 0, start);
  if (text === '' || (start > 0 && skipped.length === text.length)) return -1;
  const index = text.indexOf(part, skipped.length);
  return index < 0 || points(text) === text ? index : lengthOf(text.slice(0, index));
}

function pad(text: string, length: number, padding: string): Changed {
  const missing = length - lengthOf(text);
  if (missing <= 0 || padding === '') return new Changed(text);
  checkBytes(length);
  const filler = padding.repeat(Math.ceil(missing / lengthOf(padding)));
  spend(missing >> 2);
  return new Changed(text + sliceText(filler, 0, missing));
}

/** A character whose other case is several characters stays as it is. */
function recase(character: Char, recased: string): Char {
  return lengthOf(recased) === 1 ? new Char(recased) : character;
}

const upperChar = (character: Char): Char => recase(character, character.text.toUpperCase());
const lowerChar = (character: Char): Char => recase(character, character.text.toLowerCase());
const least = (a: Value, b: Value): Value => (compare(a, b)! <= 0 ? a : b);
const greatest = (a: Value, b: Value): Value => (compare(a, b)! >= 0 ? a : b);

function chars(text: string, start: number, count: number): Value {
  const part = subString(text, start, count);
  return sequence('CharsStream', () => characters(part));
}

export const strings = (): Definitions => ({
  'len .len(string)': lengthOf,
  'bytes .bytes(string)': byteLength,
  'is_empty .is_empty(string)': (text: string) => text === '',
  'contains(string, text)': (text: string, part: string) => text.includes(part),
  'starts_with(string, text)': (text: string, part: string) => text.startsWith(part),
  'ends_with(string, text)': (text: string, part: string) => text.endsWith(part),
  'index_of(string, text)': (text: string, part: string) => indexOf(text, part, 0),
  'index_of(string, text, int)': indexOf,
  'get(string, int)': (text: string, index: number) => {
    const all = points(text);
    const character = all[existing(all.length, index)];
    return character && new Char(character);
  },
  'min(string, string)': least,
  'min(char, char)': least,
  'max(string, string)': greatest,
  'max(char, char)': greatest,

  'to_upper(string)': (text: string) => text.toUpperCase(),
  'to_lower(string)': (text: string) => text.toLowerCase(),
  'to_upper(char)': upperChar,
  'to_lower(char)': lowerChar,
  'make_upper(&string)': (text: string) => new Changed(text.toUpperCase()),
  'make_lower(&string)': (text: string) => new Changed(text.toLowerCase()),
  'make_upper(&char)': (character: Char) => new Changed(upperChar(character)),
  'make_lower(&char)': (character: Char) => new Changed(lowerChar(character)),

  '+(char, char)': (left: Char, right: Char) => left.text + right.text,
  '-(string, text)': (text: string, part: string) => replaceAll(text, part, ''),
  'append(&string, any)': (text: string, tail: Value) =>
    new Changed(concat(text, display(tail, true))),
  'remove(&string, text)': (text: string, part: string) => new Changed(replaceAll(text, part, '')),
  'replace(&string, text, text)': (text: string, from: string, to: string) =>
    new Changed(text && replaceAll(text, from, to)),
  'set(&string, int, char)': (text: string, index: number, character: Char) =>
    new Changed(existing(lengthOf(text), index) < 0 ? text : withIndex(text, index, character)),
  'clear(&string)': () => new Changed(''),
  'trim(&string)': (text: string) => new Changed(trim(text)),
  'pad(&string, int, text)': pad,
  'truncate(&string, int)': (text: string, count: number) => new Changed(subString(text, 0, count)),
  'pop(&string)': (text: string) =>
    new Changed(sliceText(text, 0, -1), text ? new Char(sliceText(text, -1)) : null),
  'pop(&string, int)': (text: string, count: number) =>
    count > 0
      ? new Changed(sliceText(text, 0, -count), sliceText(text, -count))
      : new Changed(text, ''),

  'sub_string(string, int)': (text: string, start: number) => subString(text, start, Infinity),
  'crop(&string, int)': (text: string, start: number) =>
    new Changed(subString(text, start, Infinity)),
  'chars .chars(string)': (text: string) => chars(text, 0, Infinity),
  'chars(string, int)': (text: string, start: number) => chars(text, start, Infinity),
  ...withRanges({
    'sub_string(string, int, int)': subString,
    'crop(&string, int, int)': (text: string, start: number, count: number) =>
      new Changed(subString(text, start, count)),
    'chars(string, int, int)': chars,
  }),

  'to_chars(string)': (text: string) => {
    spend(text.length * 8);
    return new List([...characters(text)]);
  },
  'split(string)': (text: string) => {
    spend(text.length * 2);
    return new List(text.split(SPACE).filter(Boolean));
  },
  'split(string, int)': (text: string, index: number) =>
    new List([sliceText(text, 0, index), sliceText(text, index)]),
  'split(string, text)': (text: string, separator: string) => split(text, separator),
  'split(string, text, int)': split,
  'split_rev(string, text)': (text: string, separator: string) => splitFromEnd(text, separator),
  'split_rev(string, text, int)': splitFromEnd,
});
