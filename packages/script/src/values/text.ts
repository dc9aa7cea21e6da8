/* Rhai counts code points and limits UTF-8 bytes, where JavaScript sees UTF-16 units. */
import { budget, checkBytes, spend } from '../limits.js';

const SURROGATE = /[\ud800-\udfff]/;
const NOT_ASCII = /[\x80-\uffff]/;

let lastSplit = '';
let lastPoints: readonly string[] = [];

/** Something to index by code point: the text itself, unless a code point takes two units. */
export function points(text: string): string | readonly string[] {
  if (!SURROGATE.test(text)) return text;
  // A loop over one string's indexes splits it only once.
  if (text !== lastSplit) {
    spend(text.length * 2);
    lastPoints = [...text];
    lastSplit = text;
  }
  return lastPoints;
}

export function sliceText(text: string, start: number, end?: number): string {
  const part = points(text).slice(start, end);
  if (typeof part === 'string') return part;
  spend(part.length * 2);
  return part.join('');
}

/** Orders by code point, which puts an emoji after U+FFFF and not before U+E000. */
export function compareText(left: string, right: string): number {
  if (left === right) return 0;
  if (!SURROGATE.test(left) && !SURROGATE.test(right)) return left < right ? -1 : 1;
  let index = 0;
  while (left[index] === right[index]) index++;
  spend(index);
  return (left.codePointAt(index) ?? -1) - (right.codePointAt(index) ?? -1);
}

export function encode(text: string): number[] {
  return [...new TextEncoder().encode(text)];
}

export function decode(bytes: readonly unknown[]): string {
  spend(bytes.length);
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(new Uint8Array(bytes as number[]));
}

export function byteLength(text: string): number {
  spend(text.length >> 1);
  return NOT_ASCII.test(text) ? new TextEncoder().encode(text).length : text.length;
}

/** Whether the limit is so far off that bytes need no counting: a unit takes at most three. */
function surelyFits(text: string): boolean {
  return text.length * 3 <= budget.limits.stringSize;
}

export function checkText(text: string): string {
  if (!surelyFits(text)) checkBytes(byteLength(text));
  return text;
}

let lastJoined = '';
let lastJoinedBytes = 0;

/** Joins within the limit. Appending to a long string again and again measures only the tail. */
export function concat(left: string, right: string): string {
  const joined = left + right;
  if (surelyFits(joined)) return joined;
  lastJoinedBytes = (left === lastJoined ? lastJoinedBytes : byteLength(left)) + byteLength(right);
  lastJoined = joined;
  checkBytes(lastJoinedBytes);
  return joined;
}
