import { cellText } from '../internal/cell.js';
import type { Matcher } from '../internal/matcher.js';
import type { Query } from '../internal/query.js';
import { toText } from '../internal/values.js';
import type { Column } from './columns.js';

/** Deep enough for any record, and an end to data that refers to itself. */
const MAX_DEPTH = 8;
const MAX_SCALARS = 10_000;

function scalarsOf(value: unknown, found: string[] = [], depth = 0): string[] {
  if (typeof value !== 'object' || value === null || value instanceof Date) {
    found.push(toText(value));
  } else if (depth < MAX_DEPTH && found.length < MAX_SCALARS) {
    for (const member of Object.values(value)) scalarsOf(member, found, depth + 1);
  }
  return found;
}

/** Makes the test of one word against a row's cells. It runs for every cell, so it is kept flat. */
function cellsTest(matcher: Matcher, columns: readonly Column[]): (row: unknown) => boolean {
  const { test, mayMatchNumber } = matcher;
  const keys = columns.map(({ key, value }) => (value ? undefined : key));
  return (row) => {
    const isObject = typeof row === 'object' && row !== null;
    for (let at = 0; at < keys.length; at++) {
      const key = keys[at];
      const direct = isObject && key !== undefined ? (row as Record<string, unknown>)[key] : null;
      if (typeof direct === 'string') {
        if (test(direct)) return true;
      } else if (typeof direct !== 'number' || mayMatchNumber) {
        if (test(toText(columns[at]!.read(row)))) return true;
      }
    }
    return false;
  };
}

/**
 * Makes the test that a row must pass. It looks at the raw values of the `searched` columns, or of
 * the whole row if there are none, and under `%Column%` at that column's raw and formatted value.
 */
export function rowFilter(
  { matchers, isPattern }: Query,
  scope: Column | undefined,
  searched: readonly Column[] | undefined,
): (row: unknown) => boolean {
  const allMatch = (texts: string[]): boolean =>
    matchers.every((matcher) => texts.some((text) => matcher.test(text)));

  if (scope?.format === 'text') {
    searched = [scope];
  } else if (scope) {
    return (row) => {
      const value = scope.read(row);
      return allMatch([toText(value)]) || allMatch([cellText(value, scope)]);
    };
  }
  if (isPattern || !searched) {
    return (row) => {
      const texts = searched ? searched.map(({ read }) => toText(read(row))) : scalarsOf(row);
      // A pattern may be anchored to one cell, or reach across several.
      return allMatch(isPattern ? [texts.join(' '), ...texts] : texts);
    };
  }
  return matchers
    .map((matcher) => cellsTest(matcher, searched))
    .reduce((earlier, next) => (row) => earlier(row) && next(row));
}
