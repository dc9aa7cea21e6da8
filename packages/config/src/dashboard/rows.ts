import type { Json, JsonObject } from '../spec.js';
import { isObject } from '../values.js';
import { pathReader } from './paths.js';
import type { DataSpec } from './spec.js';

export interface PageData {
  /** What a text view shows. */
  document: Json;
  rows: Json[];
  /** Each source's value by its id. */
  sources: JsonObject;
}

/** Tools such as Docker print one JSON object a line. */
function jsonLines(text: string): Json[] | undefined {
  try {
    const rows = text.split('\n').map((line) => JSON.parse(line) as Json);
    return rows.every(isObject) ? rows : undefined;
  } catch {
    return undefined;
  }
}

function rowsOf(value: Json | undefined): Json[] {
  if (value == null || value === '') return [];
  if (Array.isArray(value)) return value;
  return (typeof value === 'string' && jsonLines(value)) || [value];
}

/** Makes a page's rows from the values of its sources, in which a failed one is missing. */
export function combineSources(
  { sources: uses, merge, items }: DataSpec,
  given: (Json | undefined)[],
): PageData {
  const values = given.map((value, index) => {
    const { buffer } = uses[index]!;
    return (buffer && Array.isArray(value) ? value.slice(-buffer) : value) ?? null;
  });
  const sources = Object.fromEntries(uses.map(({ id }, index) => [id, values[index] ?? null]));
  const whole = merge ? values.flatMap(rowsOf) : uses.length > 1 ? sources : (values[0] ?? null);
  if (!items) return { document: whole, rows: rowsOf(merge ? whole : values[0]), sources };
  const document = pathReader(items, true)(whole) ?? null;
  return { document, rows: rowsOf(document), sources };
}
