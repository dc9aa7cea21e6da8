import { compile, type JSONValue } from 'json-p3';
import type { Json } from '../spec.js';
import { readPath, splitPath } from '../values.js';

export type PathReader = (row: unknown) => Json | undefined;

const PLAIN = /^\$(\.[\p{ID_Continue}-]+|\[\d+\])*$/u;

/** `@this` is the row itself, and a leading `$.` may be left out. */
export function normalizePath(written: string): string {
  const path = written.trim();
  if (path === '@this') return '$';
  return path.startsWith('$') ? path : `$${/^[.[]/.test(path) ? '' : '.'}${path}`;
}

/**
 * Reads a JSONPath, and throws if it is none. Several matches give their list. One match gives
 * itself, unless the path ends in a wildcard or the caller `wantsList` and there could be more.
 */
export function pathReader(written: string, wantsList = false): PathReader {
  const path = normalizePath(written);
  // Sorting calls this for every row, and most paths need no engine.
  if (PLAIN.test(path)) {
    const keys = splitPath(path).slice(1);
    return (row) => readPath(row, keys) as Json | undefined;
  }
  const query = compile(path);
  const isList = !query.singularQuery() && (wantsList || /\*\]?$/.test(path));
  return (row) => {
    const matches = query.query(row as JSONValue).values() as Json[];
    return isList || matches.length > 1 ? matches : matches[0];
  };
}
