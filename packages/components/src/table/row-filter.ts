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

function anyCellMatches(matcher: Matcher, columns: readonly Column[], row: unknown): boolean {
  for (const { read } of columns) {
    const value = read(row);
    if (typeof value === 'string') {
      if (matcher.test(value)) return true;
    } else if (typeof value !== 'number' || matcher.mayMatchNumber) {
      if (matcher.test(toText(value))) return true;
    }
  }
  return false;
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

  if (scope) {
    return (row) => {
      const value = scope.read(row);
      return (
        allMatch([toText(value)]) || (scope.format !== 'text' && allMatch([cellText(value, scope)]))
      );
    };
  }
  if (isPattern || !searched) {
    return (row) => {
      const texts = searched ? searched.map(({ read }) => toText(read(row))) : scalarsOf(row);
      // A pattern may be anchored to one cell, or reach across several.
      return allMatch(isPattern ? [texts.join(' '), ...texts] : texts);
    };
  }
  return (row) => {
    for (const matcher of matchers) if (!anyCellMatches(matcher, searched, row)) return false;
    return true;
  };
}
