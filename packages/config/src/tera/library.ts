import type { Json } from '../spec.js';
import { isObject, own, readPath, toNumber } from '../values.js';
import { FILTER, TEST } from './expression.js';
import { formatDate, timeAgo } from './time.js';
import { asList, asNumber, asText, compare, contains, equals, fail } from './values.js';
import { print, withinLimit, type Value } from './values.js';

type Run = (input: Value, ...args: Value[]) => Value;
/** The function, and the names of its arguments after the input. */
export type Callable = [run: Run, ...parameters: string[]];

const SIZE_UNITS = ['B', 'KiB', 'MiB', 'GiB', 'TiB', 'PiB', 'EiB'];
const STATUS_COLORS = Object.entries({
  green: /^(running|active|ready|true|succeeded|healthy|ok)$/i,
  yellow: /^(pending|starting|waiting|unknown)$/i,
  red: /^(failed|error|unhealthy|false|terminated|crashloopbackoff)$/i,
  blue: /^completed$/i,
});
const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '/': '&#x2F;' };

let patterns: typeof import('re2js').RE2JS | undefined;

/** Fetches the pattern engine if `code`, which holds templates, has a test that needs it. */
export async function prepareTemplates(code: string): Promise<void> {
  if (/\bis\s+(not\s+)?matching\b/.test(code)) patterns ??= (await import('re2js')).RE2JS;
}

const onText = (change: (text: string) => Value): Callable => [(input) => change(asText(input))];
const capitalize = (text: string): string =>
  text.toLowerCase().replace(/^./u, (first) => first.toUpperCase());
const memberOf = (item: Value, path: Value): Value =>
  path === undefined ? item : (readPath(item, print(path).split('.')) as Value);

function fileSize(input: Value): string {
  const bytes = asNumber(input);
  const power = Math.min(
    Math.floor(Math.log2(Math.max(1, Math.abs(bytes))) / 10),
    SIZE_UNITS.length - 1,
  );
  const size = bytes / 1024 ** power;
  return `${Number.isInteger(size) ? size : size.toFixed(2)} ${SIZE_UNITS[power]}`;
}

function round(input: Value, method: Value, precision: Value = 0): number {
  const scale = 10 ** asNumber(precision);
  const scaled = asNumber(input) * scale;
  if (method === 'ceil' || method === 'floor') return Math[method](scaled) / scale;
  return (Math.sign(scaled) * Math.round(Math.abs(scaled))) / scale;
}

function encodeJson(input: Value, pretty: Value): string {
  const sorted = (_key: string, value: Json): Json =>
    isObject(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  return JSON.stringify(input, sorted, pretty ? 2 : 0);
}

function joined(parts: string[], separator: string): string {
  withinLimit(parts.length * separator.length);
  return parts.join(separator);
}

function range(_input: Value, end: Value, start: Value = 0, step: Value = 1): number[] {
  const length = Math.max(0, Math.ceil((asNumber(end) - asNumber(start)) / asNumber(step)));
  withinLimit(length);
  return Array.from({ length }, (_, index) => asNumber(start) + index * asNumber(step));
}

function escapeMarkup(characters: RegExp, apostrophe: string): Callable {
  const entities = { ...ENTITIES, "'": apostrophe };
  return onText((text) => text.replace(characters, (character) => own(entities, character)!));
}

function stripTags(text: string): string {
  // Only what comes before the last `>` can be in a tag, and leaving out the rest keeps this linear.
  const end = text.lastIndexOf('>') + 1;
  return text.slice(0, end).replace(/<[^>]*>/g, '') + text.slice(end);
}

function trimStartMatches(input: Value, pattern: Value): string {
  const [text, part] = [asText(input), print(pattern)];
  let start = 0;
  while (part && text.startsWith(part, start)) start += part.length;
  return text.slice(start);
}

function trimEndMatches(input: Value, pattern: Value): string {
  const [text, part] = [asText(input), print(pattern)];
  let end = text.length;
  while (part && text.endsWith(part, end)) end -= part.length;
  return text.slice(0, end);
}

function indent(input: Value, prefix: Value = '    ', first?: Value, blank?: Value): string {
  const lines = asText(input).split('\n');
  withinLimit(lines.length * print(prefix).length);
  const isIndented = (line: string, index: number): unknown =>
    index === 0 ? first : blank || line.trim();
  return lines
    .map((line, index) => (isIndented(line, index) ? print(prefix) + line : line))
    .join('\n');
}

function groupBy(input: Value, path: Value): Json {
  const groups = new Map<string, Json[]>();
  for (const item of asList(input)) {
    const member = memberOf(item, path);
    if (member == null) continue;
    const key = print(member);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(item);
  }
  return Object.fromEntries(groups);
}

const startsWith: Callable = [(input, start) => asText(input).startsWith(print(start)), 'pat'];
const endsWith: Callable = [(input, end) => asText(input).endsWith(print(end)), 'pat'];

const FILTERS: Record<string, Callable> = {
  upper: onText((text) => text.toUpperCase()),
  lower: onText((text) => text.toLowerCase()),
  trim: onText((text) => text.trim()),
  trim_start: onText((text) => text.trimStart()),
  trim_end: onText((text) => text.trimEnd()),
  trim_start_matches: [trimStartMatches, 'pat'],
  trim_end_matches: [trimEndMatches, 'pat'],
  indent: [indent, 'prefix', 'first', 'blank'],
  addslashes: onText((text) => text.replace(/['"\\]/g, '\\$&')),
  escape: escapeMarkup(/[&<>"'/]/g, '&#x27;'),
  escape_xml: escapeMarkup(/[&<>"']/g, '&apos;'),
  striptags: onText(stripTags),
  spaceless: onText((text) => text.replace(/>\s+</g, '><')),
  linebreaksbr: onText((text) => text.replace(/\r?\n/g, '<br>')),
  capitalize: onText(capitalize),
  title: onText((text) => text.replace(/[\p{L}\p{N}']+/gu, capitalize)),
  wordcount: onText((text) => text.match(/\S+/g)?.length ?? 0),
  slugify: onText(
    (text) =>
      text
        .toLowerCase()
        .match(/[\p{L}\p{N}]+/gu)
        ?.join('-') ?? '',
  ),
  urlencode: onText((text) => encodeURIComponent(text).replaceAll('%2F', '/')),
  urlencode_strict: onText(encodeURIComponent),
  truncate: [
    (input, length = 255, end = '…') => {
      const characters = [...asText(input)];
      if (characters.length <= asNumber(length)) return input;
      return characters.slice(0, asNumber(length)).join('') + print(end);
    },
    'length',
    'end',
  ],
  replace: [(input, from, to) => joined(asText(input).split(print(from)), print(to)), 'from', 'to'],
  split: [
    (input, pat) => asText(input).split(print(pat).replace('\\n', '\n').replace('\\t', '\t')),
    'pat',
  ],
  // Tera has only tests for these three, but real dashboards use them as filters.
  startswith: startsWith,
  endswith: endsWith,
  contains: [contains, 'pat'],

  length: [
    (input) => {
      if (typeof input === 'string') return [...input].length;
      return Object.keys(isObject(input) ? input : asList(input)).length;
    },
  ],
  reverse: [
    (input) =>
      Array.isArray(input) ? [...input].reverse() : [...asText(input)].reverse().join(''),
  ],
  first: [(input) => asList(input)[0] ?? ''],
  last: [(input) => asList(input).at(-1) ?? ''],
  nth: [(input, n) => asList(input)[asNumber(n)] ?? '', 'n'],
  join: [(input, sep) => joined(asList(input).map(print), print(sep)), 'sep'],
  slice: [
    (input, start = 0, end = Number.MAX_SAFE_INTEGER) =>
      (typeof input === 'string' ? input : asList(input)).slice(asNumber(start), asNumber(end)),
    'start',
    'end',
  ],
  concat: [(input, more) => asList(input).concat(more ?? []), 'with'],
  sort: [
    (input, path) =>
      [...asList(input)].sort((a, b) => compare(memberOf(a, path), memberOf(b, path))),
    'attribute',
  ],
  unique: [
    (input, path, mindsCase) => {
      const seen = new Set<string>();
      return asList(input).filter((item) => {
        const key = JSON.stringify(memberOf(item, path) ?? null);
        return seen.size < seen.add(mindsCase ? key : key.toLowerCase()).size;
      });
    },
    'attribute',
    'case_sensitive',
  ],
  map: [
    (input, path) =>
      asList(input)
        .map((item) => memberOf(item, path))
        .filter((item) => item != null),
    'attribute',
  ],
  filter: [
    (input, path, value) =>
      asList(input).filter((item) =>
        value === undefined ? memberOf(item, path) != null : equals(memberOf(item, path), value),
      ),
    'attribute',
    'value',
  ],
  group_by: [groupBy, 'attribute'],
  get: [
    (input, key, fallback) => (readPath(input, [print(key)]) as Value) ?? fallback,
    'key',
    'default',
  ],

  int: [(input, fallback = 0) => Math.trunc(toNumber(input) ?? asNumber(fallback)), 'default'],
  float: [(input, fallback = 0) => toNumber(input) ?? fallback, 'default'],
  abs: [(input) => Math.abs(asNumber(input))],
  round: [(input, precision, method) => round(input, method, precision), 'precision', 'method'],
  pluralize: [
    (input, one = '', many = 's') => (Math.abs(asNumber(input)) === 1 ? one : many),
    'singular',
    'plural',
  ],

  default: [(input, value) => input ?? value, 'value'],
  safe: [(input) => input],
  as_str: [print],
  json_encode: [encodeJson, 'pretty'],
  date: [
    (input, format = '%F', zone) => formatDate(input, print(format), print(zone) || undefined),
    'format',
    'timezone',
  ],
  timeago: [timeAgo],
  filesizeformat: [fileSize],
  status_color: onText(
    (text) => STATUS_COLORS.find(([, words]) => words.test(text))?.[0] ?? 'white',
  ),
};

const TESTS: Record<string, Callable> = {
  defined: [(input) => input !== undefined],
  undefined: [(input) => input === undefined],
  string: [(input) => typeof input === 'string'],
  number: [(input) => typeof input === 'number'],
  object: [isObject],
  iterable: [(input) => typeof input === 'object' && input !== null],
  odd: [(input) => Math.abs(asNumber(input) % 2) === 1],
  even: [(input) => asNumber(input) % 2 === 0],
  divisibleby: [(input, by) => asNumber(input) % asNumber(by) === 0, 'by'],
  starting_with: startsWith,
  ending_with: endsWith,
  containing: [contains, 'pat'],
  matching: [
    (input, pattern) =>
      (patterns ?? fail('Patterns are not loaded.'))
        .compile(print(pattern))
        .matcher(asText(input))
        .find(),
    'pat',
  ],
};

const FUNCTIONS: Record<string, Callable> = {
  range: [range, 'end', 'start', 'step_by'],
  now: [
    (_input, timestamp) => (timestamp ? Math.floor(Date.now() / 1000) : new Date().toISOString()),
    'timestamp',
    'utc',
  ],
  get_random: [
    (_input, end, start = 0) =>
      asNumber(start) + Math.floor(Math.random() * (asNumber(end) - asNumber(start))),
    'end',
    'start',
  ],
  throw: [(_input, message) => fail(print(message)), 'message'],
};

/** What a call's name stands for, and the names of its kind. */
export function lookUpCall(written: string): {
  kind: string;
  name: string;
  callable?: Callable;
  known: string[];
} {
  const [kind, table] =
    written[0] === FILTER
      ? ['filter', FILTERS]
      : written[0] === TEST
        ? ['test', TESTS]
        : ['function', FUNCTIONS];
  const name = kind === 'function' ? written : written.slice(1);
  return { kind, name, callable: own(table, name), known: Object.keys(table) };
}
