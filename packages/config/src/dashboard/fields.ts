import type { Json } from '../spec.js';
import { isTemplate, templateOf, valueOf, type Scope, type Template } from '../tera/template.js';
import { isObject } from '../values.js';
import { pathReader, type PathReader } from './paths.js';
import type { FieldSpec } from './spec.js';

const LIST_FILTER =
  /\bvalue\s*\|\s*(length|join|first|last|nth|sort|unique|map|filter)\b|\bin\s+value\b/;
/** Several dashboards and many reloads may share a page. */
const MOST_TEMPLATES = 5000;

const compiled = new Map<string, Template>();

function cached(text: string): Template {
  if (compiled.size > MOST_TEMPLATES) compiled.clear();
  if (!compiled.has(text)) compiled.set(text, templateOf(text));
  return compiled.get(text)!;
}

/** A template's text, or nothing if it fails: one odd row should not cost the page. */
export function tryRender(text: string | undefined, scope: Scope): string | undefined {
  try {
    return text === undefined ? undefined : cached(text).render(scope);
  } catch {
    return undefined;
  }
}

/** Whether a rule, a route or an action applies. One with no condition does. */
export function applies({ condition }: { condition?: string }, scope: Scope): boolean {
  return condition === undefined || tryRender(condition, scope)?.trim() === 'true';
}

export const isPath = (text: string): boolean => /^(\$([.[]|$)|@this$)/.test(text);

/** The value of a context entry. A template that fails throws. */
export function capture(written: Json, row: Json | undefined, scope: Scope): Json | undefined {
  if (typeof written !== 'string') return written;
  if (isTemplate(written)) return valueOf(cached(written).pieces(scope));
  return isPath(written) ? pathReader(written)(row) : written;
}

export function fieldReader({ path, transform = '' }: FieldSpec): PathReader {
  return pathReader(path, LIST_FILTER.test(transform));
}

/** A value in one line. */
export function cellText(value: Json | undefined): string {
  if (value == null) return '';
  if (isObject(value)) return '{…}';
  if (!Array.isArray(value)) return String(value);
  if (!value.some((item) => typeof item === 'object')) return value.join(', ');
  return `[${value.length} ${value.length === 1 ? 'item' : 'items'}]`;
}
