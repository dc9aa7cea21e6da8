/** How keys and single values are written in JSON and in YAML. */
import { toText } from '../internal/values.js';

export type Notation = 'json' | 'yaml';

/** Text that YAML reads back as the same text without quotes. */
const PLAIN_YAML = /^[\p{L}_/$][^\p{C}\u2028\u2029]*$/u;
const MEANS_OTHERWISE = /^(true|false|null|yes|no|on|off|y|n)$|: | #|[:\s]$/i;

export function writeString(text: string, notation: Notation): string {
  const isPlain = notation === 'yaml' && PLAIN_YAML.test(text) && !MEANS_OTHERWISE.test(text);
  return isPlain ? text : JSON.stringify(text);
}

/** A value that is not a list or an object, and the syntax role that colours it. */
export function writeScalar(value: unknown, notation: Notation): [text: string, role: string] {
  if (typeof value === 'number' || typeof value === 'bigint') return [String(value), 'number'];
  if (typeof value === 'boolean') return [String(value), 'keyword'];
  if (value == null) return ['null', 'comment'];
  return [writeString(toText(value), notation), 'string'];
}
