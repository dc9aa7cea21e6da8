/** Reads the loosely typed values that arrive from data sources. Nothing here throws. */

const DECIMAL = /^\s*[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?\s*$/i;
const ISO_DATE = /^\d{4}-\d\d-\d\d([T ]\d\d:\d\d.*)?$/;
/** As milliseconds this is 1973 and as seconds the year 5138, so it tells the two apart. */
const FIRST_EPOCH_MILLISECOND = 1e11;
/** The last instant that a `Date` can hold. */
const LAST_EPOCH_MILLISECOND = 8.64e15;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date)
  );
}

/** True for what shows as an empty cell: nothing, the empty string and NaN. */
export function isBlank(value: unknown): boolean {
  return value == null || value === '' || Number.isNaN(value);
}

/** A finite number, also when it arrived as text; otherwise NaN. */
export function toNumber(value: unknown): number {
  if (typeof value === 'bigint' || (typeof value === 'string' && DECIMAL.test(value))) {
    value = Number(value);
  }
  return typeof value === 'number' && Number.isFinite(value) ? value : NaN;
}

/** Epoch milliseconds from a `Date`, ISO 8601 text, or epoch seconds or milliseconds; or NaN. */
export function toTime(value: unknown): number {
  if (value instanceof Date) return value.getTime();
  if (typeof value === 'string' && ISO_DATE.test(value)) return Date.parse(value);
  const epoch = toNumber(value);
  if (Math.abs(epoch) > LAST_EPOCH_MILLISECOND) return NaN;
  return Math.abs(epoch) < FIRST_EPOCH_MILLISECOND ? epoch * 1000 : epoch;
}

/** Whether the value is a date with no time of day, which is the same day in every zone. */
export function isDay(value: unknown): boolean {
  return typeof value === 'string' && /^\d{4}-\d\d-\d\d$/.test(value);
}

/** Any value as one piece of text: lists joined by commas, objects as JSON, blanks as nothing. */
export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (isBlank(value)) return '';
  if (typeof value !== 'object') return String(value);
  if (value instanceof Date) return value.toJSON() ?? '';
  if (Array.isArray(value) && value.every((item) => typeof item !== 'object')) {
    return value.map(toText).join(', ');
  }
  try {
    return JSON.stringify(value, (_key, item) => (typeof item === 'bigint' ? `${item}` : item));
  } catch {
    // It refers to itself.
    return '{…}';
  }
}

/** The value if it is a list, and otherwise no items. */
export function toList<Item>(value: readonly Item[] | null | undefined): readonly Item[] {
  return Array.isArray(value) ? value : [];
}

/** Data as rows: a list as it is, the list under `items`, and a lone object as one row. */
export function toRows(data: unknown): readonly unknown[] {
  if (Array.isArray(data)) return data;
  if (!isRecord(data)) return isBlank(data) ? [] : [data];
  if (Array.isArray(data.items)) return data.items;
  return Object.keys(data).length > 0 ? [data] : [];
}

export type Reader = (row: unknown) => unknown;

function member(owner: unknown, name: string): unknown {
  if (typeof owner !== 'object' || owner === null) return undefined;
  const value = (owner as Record<string, unknown>)[name];
  // A key such as "constructor" must not find what every object inherits.
  return typeof value === 'function' ? undefined : value;
}

/**
 * Makes a function that reads `key` from a row. The key may be a path (`pod.ports[0]`), though a
 * member with that very name comes first. A row that is not an object has the one key `value`.
 */
export function readerOf(key: string): Reader {
  if (key === 'value') return (row) => (isRecord(row) ? row.value : row);
  const steps = key.split(/[.[\]]+/).filter(Boolean);
  if (steps.length < 2) return (row) => member(row, key);
  return (row) => member(row, key) ?? steps.reduce(member, row);
}

/** Whether a field's name says that its large numbers are instants, such as `created_at`. */
export function namesTime(key: string): boolean {
  return /(^|[._-])(time|timestamp|ts|date|at)$/i.test(key) || /[a-z](At|Time|Date)$/.test(key);
}

/** Whether a value is an instant. A bare number is one only if it is recent and named so. */
export function looksLikeTime(key: string, value: unknown): boolean {
  if (value instanceof Date) return true;
  if (typeof value === 'string' && ISO_DATE.test(value)) return true;
  return namesTime(key) && toNumber(value) >= 1e9;
}

/** The keys that `readerOf` reads a row's values by, with nested objects opened a few levels. */
export function leafKeys(row: unknown, levels = 3): string[] {
  if (!isRecord(row)) return ['value'];
  return Object.entries(row).flatMap(([key, value]) => {
    const opens = levels > 1 && isRecord(value) && !/[.[\]]/.test(Object.keys(value) + key);
    const inner = opens ? leafKeys(value, levels - 1) : [];
    return inner.length > 0 ? inner.map((name) => `${key}.${name}`) : [key];
  });
}
