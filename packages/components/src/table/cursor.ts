import { isBlank, readerOf } from '../internal/values.js';
import type { View } from './view.js';

/** Gives what identifies a row from one set of data to the next. */
export type KeyReader = (row: unknown, position: number) => unknown;

/** The line that stands for the header row. */
export const HEADER = -1;

export function cellId(line: number, column: number): string {
  return `cell-${line + 1}-${column}`;
}

const USUAL_KEYS = ['id', 'key', 'uid', 'name'];

/** Reads `rowKey`; without one, a usual key that the sample never repeats; else the position. */
export function keyReader(rowKey: unknown, sample: readonly unknown[]): KeyReader {
  if (typeof rowKey === 'function') return rowKey as KeyReader;
  const isUnique = (key: string): boolean => {
    const values = sample.map(readerOf(key));
    const isScalar = (value: unknown): boolean => !isBlank(value) && typeof value !== 'object';
    return values.every(isScalar) && new Set(values).size === values.length;
  };
  const key = rowKey ? String(rowKey) : USUAL_KEYS.find(isUnique);
  if (!key) return (_row, position) => position;
  const read = readerOf(key);
  return (row, position) => read(row) ?? position;
}

/** The line that shows the row with this key, or -1. It is most likely still at `guess`. */
export function findLine(view: View, keyOf: KeyReader, key: unknown, guess: number): number {
  const holdsKey = (line: number): boolean => {
    const position = view.positionAt(line);
    return position >= 0 && keyOf(view.rows[position], position) === key;
  };
  if (guess >= 0 && guess < view.lineCount && holdsKey(guess)) return guess;
  for (let line = 0; line < view.lineCount; line++) if (holdsKey(line)) return line;
  return -1;
}

/** The keys of the rows on the lines between two, both included. */
export function keysBetween(
  view: View,
  keyOf: KeyReader,
  first: number,
  second: number,
): unknown[] {
  const keys = [];
  for (let line = Math.max(0, Math.min(first, second)); line <= Math.max(first, second); line++) {
    const position = view.positionAt(line);
    if (position >= 0) keys.push(keyOf(view.rows[position], position));
  }
  return keys;
}
