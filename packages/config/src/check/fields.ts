import { propertyName, type PropertyType, type Schema } from '../catalogue/catalogue.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { suggest } from '../diagnostics/suggest.js';
import type { Evaluated, Field } from '../expand/draft.js';
import type { Expression } from '../expression/ast.js';
import { COLOR_NAMES } from '../generated/colors.js';
import type { Json, JsonObject } from '../spec.js';
import { kebabCase, setOwn, toText } from '../values.js';
import { readUntyped, readValue } from './read-value.js';

const EXPECTED: Record<string, string> = {
  number: 'a number',
  length: 'a number of pixels, or a length such as 50%',
  boolean: '`true` or `false`',
  list: 'a JSON list',
  json: 'valid JSON',
  color: 'a colour such as `#336699` or `theme.primary`',
  duration: 'a number of seconds, or a time such as `500ms` or `5m`',
  any: 'text or a number',
};

export interface ReadFields {
  values: JsonObject;
  /** The fields that depend on live data. */
  live: Map<string, Field & { live: Expression }>;
}

function hintFor(type: PropertyType, text: string): string | undefined {
  if (typeof type === 'object') return suggest(text, type);
  if (type === 'color')
    return suggest(
      text,
      COLOR_NAMES.map((name) => `theme.${name}`),
    );
  if (type !== 'json' && type !== 'list') return undefined;
  return /[“”‘’]/.test(text)
    ? 'it has curly quotes: use straight ones'
    : 'put keys and text in double quotes, with no comma at the end';
}

function readField(
  name: string,
  type: PropertyType,
  field: Field,
  reporter: Reporter,
): Json | undefined {
  const written = field.value!;
  // Text that HCL or an expression gave is already what its author wanted.
  if (
    !field.raw &&
    typeof written === 'string' &&
    (type === 'any' || (type === 'json' && !/^\s*[[{]/.test(written)))
  ) {
    return written;
  }
  // Desktop Nemo's side bar has its borders switched on and off.
  const isOn =
    type === 'length' && /^border/.test(name) ? readValue('boolean', written) : undefined;
  const value = isOn === undefined ? readValue(type, written) : Number(isOn);
  if (value !== undefined || written === '') return value;

  const text = toText(written);
  const shown = text.length > 40 ? `${text.slice(0, 40)}…` : text;
  const expected = typeof type === 'object' ? 'one of its choices' : EXPECTED[type];
  const message = `\`${kebabCase(name)}\` must be ${expected}, so "${shown}" is ignored.`;
  reporter.warn('invalid-value', message, field.at, () => hintFor(type, text));
  return undefined;
}

/**
 * Reads fields by the types of `schema`. One that the schema lacks is kept, with a warning;
 * with no schema at all, every field is kept in silence.
 */
export function readFields(
  { name: owner, fields }: Evaluated,
  schema: Schema | undefined,
  reporter: Reporter,
): ReadFields {
  const read: ReadFields = { values: {}, live: new Map() };
  for (const [written, field] of fields) {
    const known = propertyName(schema, written);
    const name = known ?? written;
    if (schema && !known && !field.quiet) {
      const names = (): string[] =>
        Object.keys({ ...schema.properties, ...schema.aliases }).map(kebabCase);
      const message = `\`${kebabCase(owner)}\` has no property \`${kebabCase(written)}\`.`;
      reporter.warn('unknown-property', message, field.at, () =>
        suggest(kebabCase(written), names()),
      );
    }

    if (field.live) read.live.set(name, { ...field, live: field.live });
    if (field.value == null) continue;
    // With no schema, a plugin may yet say that `007` is text.
    const guess = (text: string): Json =>
      schema ? readUntyped(text) : (readValue('json', text) ?? text);
    const untyped = (): Json => (field.raw ? guess(field.value as string) : field.value!);
    const value = known
      ? readField(written, schema!.properties[known]!, field, reporter)
      : untyped();
    if (value !== undefined) setOwn(read.values, name, value);
  }
  return read;
}

/** Reads settings, which are fixed when the app loads. */
export function readSettings(
  element: Evaluated,
  schema: Schema | undefined,
  reporter: Reporter,
): JsonObject {
  const { values, live } = readFields(element, schema, reporter);
  for (const [name, { at }] of live) {
    reporter.warn(
      'live-data',
      `\`${kebabCase(name)}\` cannot depend on live data, so it is ignored.`,
      at,
    );
  }
  return values;
}
