/* Patterns as the chrono crate reads them, which JavaScript's libraries do not. */
import { calendarDay, fieldsOf, floorDivide, fromFields, onOrdinal, ordinalOf } from './moment.js';
import { parseOffset, SECOND, wallClock, type Fields, type Moment } from './moment.js';

const SPECIFIER = /%([-_0]?)(\.?[369]?f|:?z|[^]?)/g;

const SHORTHANDS: Record<string, string> = {
  D: '%m/%d/%y',
  x: '%m/%d/%y',
  F: '%Y-%m-%d',
  v: '%e-%b-%Y',
  R: '%H:%M',
  T: '%H:%M:%S',
  X: '%H:%M:%S',
  r: '%I:%M:%S %p',
  c: '%a %b %e %H:%M:%S %Y',
  h: '%b',
  '+': '%Y-%m-%dT%H:%M:%S%.f%:z',
  t: '\t',
  n: '\n',
};

const NAMES: Record<string, Intl.DateTimeFormatOptions> = {
  b: { month: 'short' },
  B: { month: 'long' },
  a: { weekday: 'short' },
  A: { weekday: 'long' },
};
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');

/** The width of each numeric specifier. `e`, `k` and `l` are padded with spaces. */
const WIDTHS: Record<string, number> = { Y: 4, G: 4, j: 3, u: 1, w: 1, q: 1, s: 1 };

function expand(pattern: string): string {
  return pattern.replace(SPECIFIER, (whole, _flag, letter: string) => SHORTHANDS[letter] ?? whole);
}

function numbersOf(moment: Moment): Record<string, number> {
  const fields = fieldsOf(moment);
  const { year, month, day, hour, minute, second } = fields;
  const weekday = wallClock(moment).getUTCDay();
  const ordinal = ordinalOf(fields);
  // An ISO week belongs to the year that its Thursday is in.
  const thursday = calendarDay(year, month, day + 4 - (weekday || 7));
  const weekYear = thursday.getUTCFullYear();
  const sinceNewYear = (thursday.getTime() - calendarDay(weekYear, 1, 1).getTime()) / 86_400_000;
  return {
    ...{ Y: year, C: Math.floor(year / 100), y: year % 100, q: Math.ceil(month / 3) },
    ...{ m: month, d: day, e: day, j: ordinal, w: weekday, u: weekday || 7 },
    ...{ H: hour, k: hour, I: hour % 12 || 12, l: hour % 12 || 12, M: minute, S: second },
    ...{ G: weekYear, g: weekYear % 100, V: Math.floor(sinceNewYear / 7) + 1 },
    U: Math.floor((ordinal + 6 - weekday) / 7),
    W: Math.floor((ordinal + 7 - (weekday || 7)) / 7),
    s: Number(floorDivide(moment.nanos, SECOND)),
  };
}

function fraction(nanosecond: number, specifier: string): string {
  const digits = String(nanosecond).padStart(9, '0');
  if (specifier === '.f') return nanosecond ? `.${digits.replace(/(000)+$/, '')}` : '';
  const count = Number(/\d/.exec(specifier) ?? 9);
  return (specifier.startsWith('.') ? '.' : '') + digits.slice(0, count);
}

function offsetText(offset: number, separator: string): string {
  const minutes = Math.round(Math.abs(offset) / 60);
  const parts = [Math.floor(minutes / 60), minutes % 60].map((part) => `${part}`.padStart(2, '0'));
  return (offset < 0 ? '-' : '+') + parts.join(separator);
}

const namers = new Map<string, Intl.DateTimeFormat>();

function nameOf(moment: Moment, letter: string, locale: string): string {
  const key = `${letter}${locale}`;
  if (!namers.has(key)) {
    const options = { ...NAMES[letter], timeZone: 'UTC', calendar: 'gregory' };
    namers.set(key, new Intl.DateTimeFormat(locale.replace('_', '-'), options));
  }
  return namers.get(key)!.format(wallClock(moment));
}

export function formatMoment(moment: Moment, pattern: string, locale = 'en_US'): string {
  const numbers = numbersOf(moment);
  return expand(pattern).replace(SPECIFIER, (whole, flag: string, letter: string) => {
    const number = numbers[letter];
    if (number !== undefined) {
      const padding = flag || ('ekl'.includes(letter) ? '_' : '0');
      const width = padding === '-' ? 0 : (WIDTHS[letter] ?? 2);
      const digits = `${Math.abs(number)}`.padStart(width, padding === '_' ? ' ' : '0');
      return number < 0 ? `-${digits}` : digits;
    }
    if (NAMES[letter]) return nameOf(moment, letter, locale);
    if (letter.endsWith('f')) return fraction(fieldsOf(moment).nanosecond, letter);
    if (/z$/i.test(letter)) return offsetText(moment.offset, letter === 'z' ? '' : ':');
    if (letter === 'p') return numbers.H! < 12 ? 'AM' : 'PM';
    if (letter === 'P') return numbers.H! < 12 ? 'am' : 'pm';
    if (letter === '%') return '%';
    throw new Error(`"${whole}" is not a date specifier`);
  });
}

function patternOf(letter: string): RegExp {
  if (letter === '%') return /^%/;
  if (letter === 's') return /^-?\d+/;
  if (letter === '.f') return /^(\.\d+)?/;
  if (letter.endsWith('f')) return /^\.?\d{1,9}/;
  if (/z$/i.test(letter)) return /^([+-]\d\d:?\d\d|[a-z]+)/i;
  if (/^p$/i.test(letter)) return /^[ap]m/i;
  if (NAMES[letter]) return /^[a-z]{3,9}/i;
  if (/^[YGCygqmdejwuHkIlMSVUW]$/.test(letter)) return RegExp(`^ *\\d{1,${WIDTHS[letter] ?? 2}}`);
  throw new Error(`"%${letter}" is not a date specifier`);
}

/** The text that each specifier matched, by its last letter. */
function scan(text: string, pattern: string): Record<string, string> | undefined {
  const found: Record<string, string> = {};
  let rest = text;
  for (const [part, , letter] of expand(pattern).matchAll(RegExp(`${SPECIFIER.source}|[^]`, 'g'))) {
    if (letter !== undefined) {
      const match = patternOf(letter).exec(rest)?.[0];
      if (match === undefined) return undefined;
      found[letter.at(-1)!] = match;
      rest = rest.slice(match.length);
    } else if (/\s/.test(part)) {
      rest = rest.trimStart();
    } else if (rest.startsWith(part)) {
      rest = rest.slice(part.length);
    } else {
      return undefined;
    }
  }
  return rest === '' ? found : undefined;
}

/** Needs both a date and a time, and reads them in UTC unless the text has an offset. */
export function parseMoment(text: string, pattern: string): Moment {
  const found = scan(text, pattern);
  if (!found) throw new Error(`"${text}" does not match "${pattern}"`);
  const { Y, y, m, b, B, d, e, j, H, k, I, l, p, P, M, S = '0', f = '', s, z } = found;
  const offset = z === undefined ? 0 : parseOffset(z);
  const nanosecond = Number(f.replace('.', '').padEnd(9, '0').slice(0, 9));
  if (offset === undefined) throw new Error(`"${z}" is not an offset`);
  if (s !== undefined) return { nanos: BigInt(s) * SECOND + BigInt(nanosecond), offset };

  const half = p ?? P;
  const monthName = (b ?? B)?.slice(0, 3).toLowerCase();
  let fields: Fields = {
    year: Y ? Number(Y) : Number(y) + (Number(y) < 70 ? 2000 : 1900),
    month: monthName ? MONTHS.indexOf(monthName) + 1 : Number(m),
    day: Number(d ?? e),
    hour: half && (I ?? l) ? (Number(I ?? l) % 12) + (/^p/i.test(half) ? 12 : 0) : Number(H ?? k),
    minute: Number(M),
    second: Number(S),
    nanosecond,
  };
  if (j && !Number.isNaN(fields.year)) fields = onOrdinal(fields, Number(j));
  if (Object.values(fields).some(Number.isNaN))
    throw new Error(`"${pattern}" needs a date and a time`);
  return fromFields(fields, offset);
}
