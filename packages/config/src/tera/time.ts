import { own, toNumber } from '../values.js';
import { fail, print, type Value } from './values.js';

/** Epoch seconds stay below this until the year 5138, so a larger number is milliseconds. */
const LATEST_SECONDS = 1e11;
const UNITS = [
  ['d', 86_400],
  ['h', 3600],
  ['m', 60],
] as const;
const ZONE = /(?:Z|([+-])(\d\d):?(\d\d))$/i;

function timeOf(value: Value): number {
  const number = toNumber(value);
  if (number !== undefined) return Math.abs(number) < LATEST_SECONDS ? number * 1000 : number;
  const text = print(value);
  const isZoneless = text.includes(':') && !ZONE.test(text) && !/[A-Z]{3}$/.test(text);
  // Go's tools end a time with both an offset and the zone's name.
  const time = Date.parse(isZoneless ? `${text}Z` : text.replace(/(?<=[+-]\d{4}) \w+$/, ''));
  return /^\d{4}-/.test(text) && !Number.isNaN(time) ? time : fail('A time is needed here.');
}

export function timeAgo(value: Value): string {
  const seconds = Math.trunc((Date.now() - timeOf(value)) / 1000);
  const [unit, size] = UNITS.find(([, length]) => Math.abs(seconds) >= length) ?? ['s', 1];
  return `${Math.trunc(seconds / size)}${unit}`;
}

/** Minutes east of UTC: those of `timeZone`, or else those that the value was written with. */
function offsetOf(value: Value, time: number, timeZone: string | undefined): number {
  const written = timeZone
    ? new Date(time).toLocaleString('en', { timeZone, timeZoneName: 'longOffset' })
    : print(value);
  const [, sign, hours, minutes] = ZONE.exec(written) ?? [];
  return sign ? Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) : 0;
}

export function formatDate(value: Value, format: string, timeZone?: string): string {
  const time = timeOf(value);
  const offset = offsetOf(value, time, timeZone);
  const wall = new Date(time + offset * 60_000);
  const [Y, m, d, H, M, S] = wall.toISOString().split(/\D/);
  const two = (number: number): string => String(Math.floor(number)).padStart(2, '0');
  const named = (options: Intl.DateTimeFormatOptions) => (): string =>
    wall.toLocaleDateString('en', { ...options, timeZone: 'UTC' });
  const fields: Record<string, string | undefined | (() => string)> = {
    Y,
    m,
    d,
    H,
    M,
    S,
    '%': '%',
    y: Y!.slice(2),
    e: d!.replace(/^0/, ' '),
    I: two(Number(H) % 12 || 12),
    p: Number(H) < 12 ? 'AM' : 'PM',
    F: `${Y}-${m}-${d}`,
    T: `${H}:${M}:${S}`,
    R: `${H}:${M}`,
    s: String(Math.floor(time / 1000)),
    z: `${offset < 0 ? '-' : '+'}${two(Math.abs(offset) / 60)}${two(Math.abs(offset) % 60)}`,
    a: named({ weekday: 'short' }),
    A: named({ weekday: 'long' }),
    b: named({ month: 'short' }),
    B: named({ month: 'long' }),
  };
  return format.replace(/%(-?)(.)/g, (code, unpadded: string, letter: string) => {
    const field = own(fields, letter) ?? fail(`The date format has no \`${code}\`.`);
    const text = typeof field === 'function' ? field() : field;
    return unpadded ? text.replace(/^[0 ]/, '') : text;
  });
}
