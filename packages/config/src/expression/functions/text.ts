import type { Json, JsonObject } from '../../spec.js';
import { own } from '../../values.js';
import { wrongType, type Functions, type Value } from '../evaluate.js';
import { asInteger, asList, asText } from './arguments.js';
import { format } from './format.js';

function trim(value: Value, cutset: Value = null): string {
  if (cutset == null) return asText(value).trim();
  const cut = new Set(asText(cutset));
  const characters = [...asText(value)];
  const isKept = (character: string): boolean => !cut.has(character);
  return characters
    .slice(characters.findIndex(isKept), characters.findLastIndex(isKept) + 1)
    .join('');
}

function decode(expected: string, value: Value, read: (text: string) => Json): Json {
  const text = asText(value);
  try {
    return read(text);
  } catch {
    return wrongType(expected, value);
  }
}

export const textFunctions: Functions = {
  upper: (text) => asText(text).toUpperCase(),
  lower: (text) => asText(text).toLowerCase(),
  title: (text) =>
    asText(text).replace(/(?<![\p{L}\p{N}_])\p{L}/gu, (first) => first.toUpperCase()),
  trim,
  trimspace: (text) => asText(text).trim(),
  trimprefix(value, prefix) {
    const [text, start] = [asText(value), asText(prefix)];
    return text.startsWith(start) ? text.slice(start.length) : text;
  },
  trimsuffix(value, suffix) {
    const [text, end] = [asText(value), asText(suffix)];
    return text.endsWith(end) ? text.slice(0, text.length - end.length) : text;
  },
  chomp: (text) => asText(text).replace(/(?<![\r\n])[\r\n]+$/, ''),
  startswith: (text, prefix) => asText(text).startsWith(asText(prefix)),
  endswith: (text, suffix) => asText(text).endsWith(asText(suffix)),
  strcontains: (text, part) => asText(text).includes(asText(part)),
  strlen: (text) => [...asText(text)].length,
  strrev: (text) => [...asText(text)].reverse().join(''),
  substr(text, offset, length) {
    const rest = [...asText(text)].slice(asInteger(offset));
    return (asInteger(length) < 0 ? rest : rest.slice(0, asInteger(length))).join('');
  },
  split: (separator, text) =>
    separator === '' ? [...asText(text)] : asText(text).split(asText(separator)),
  join(separator, first, ...more) {
    const items = [first, ...more].flatMap(asList).map(asText);
    this.budget.spend(items.length * asText(separator).length);
    return items.join(asText(separator));
  },
  replace(text, part, replacement) {
    const pieces = asText(text).split(asText(part));
    this.budget.spend(pieces.length * asText(replacement).length);
    return pieces.join(asText(replacement));
  },
  indent(spaces, text) {
    const lines = asText(text).split('\n');
    const width = Math.max(0, asInteger(spaces));
    this.budget.spend(width * lines.length);
    return lines.join(`\n${' '.repeat(width)}`);
  },
  format,
  formatlist(pattern, ...values) {
    const rows = values.find(Array.isArray) ?? [null];
    const valueAt = (value: Value, row: number): Value =>
      Array.isArray(value) ? value[row] : value;
    return rows.map((_, row) =>
      format.call(this, pattern, ...values.map((value) => valueAt(value, row))),
    );
  },
  tostring: (value) => (value == null ? null : asText(value)),
  tobool(value) {
    if (value == null) return null;
    return /^(true|false)$/.test(asText(value))
      ? asText(value) === 'true'
      : wrongType('true or false', value);
  },
  jsonencode: (value) => JSON.stringify(value ?? null),
  jsondecode: (value) => decode('JSON', value, JSON.parse),
  urlencode: (value) =>
    decode('text', value, (text) => encodeURIComponent(text).replaceAll('%20', '+')),
  base64encode(text) {
    const bytes = new TextEncoder().encode(asText(text));
    return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  },
  base64decode: (value) =>
    decode('Base64', value, (text) => {
      const bytes = Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
      return new TextDecoder().decode(bytes);
    }),
  env(name) {
    return own(this.lookUp('env') as JsonObject | undefined, asText(name)) ?? null;
  },
};
