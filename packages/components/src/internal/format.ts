import { isDay, toNumber, toText, toTime } from './values.js';

/** How a value is written. `percent` takes 0 to 100 and `ratio` 0 to 1. */
export type ValueFormat =
  | 'text'
  | 'number'
  | 'compact'
  | 'percent'
  | 'ratio'
  | 'bytes'
  | 'duration'
  | 'date'
  | 'time'
  | 'datetime'
  | 'relative';

export interface FormatOptions {
  /** A `ValueFormat`. Anything else writes the value as text. */
  format?: string;
  /** Written after a number. For `duration` it is the unit that the value is in instead. */
  unit?: string;
  /** The exact number of decimals. */
  digits?: number;
  /** An IANA zone for dates and times; the viewer's own by default. */
  timeZone?: string;
}

const DAY = 86_400_000;
const MILLISECONDS: Record<string, number> = {
  d: DAY,
  h: 3_600_000,
  min: 60_000,
  s: 1000,
  ms: 1,
  us: 1e-3,
  ns: 1e-6,
};
const RELATIVE_UNITS: [Intl.RelativeTimeFormatUnit, number][] = [
  ['year', 365 * DAY],
  ['month', 30 * DAY],
  ['day', DAY],
  ['hour', 3_600_000],
  ['minute', 60_000],
  ['second', 1000],
];
const DATE_STYLES: Record<string, Intl.DateTimeFormatOptions> = {
  date: { dateStyle: 'medium' },
  time: { timeStyle: 'medium' },
  datetime: { dateStyle: 'medium', timeStyle: 'medium' },
};

// Making an Intl formatter costs as much as using one hundreds of times.
const formatters = new Map<string, unknown>();

function cached<Formatter>(key: string, create: () => Formatter): Formatter {
  if (!formatters.has(key)) formatters.set(key, create());
  return formatters.get(key) as Formatter;
}

function decimal(value: number, most: number, exact?: number): string {
  const fixed = toNumber(exact) >= 0;
  const maximumFractionDigits = Math.min(20, Math.floor(fixed ? exact! : most));
  const minimumFractionDigits = fixed ? maximumFractionDigits : 0;
  return cached(
    `${minimumFractionDigits}-${maximumFractionDigits}`,
    () => new Intl.NumberFormat(undefined, { minimumFractionDigits, maximumFractionDigits }),
  ).format(value || 0);
}

/** How many decimals show three significant digits. */
function threeDigits(value: number): number {
  return value ? Math.max(0, 2 - Math.floor(Math.log10(Math.abs(value)))) : 0;
}

function scaled(value: number, base: number, suffixes: string[], digits?: number): string {
  let step = 0;
  // Half a unit early, or 999,999 would round to "1,000k".
  while (Math.abs(value) >= base - 0.5 && step < suffixes.length - 1) {
    value /= base;
    step++;
  }
  return decimal(value, threeDigits(value), digits) + suffixes[step];
}

/** `8,214.5`: thousands separators, and three decimals at most unless the number is tiny. */
export function formatNumber(value: number, digits?: number): string {
  return decimal(value, Math.max(3, threeDigits(value)), digits);
}

/** `18.4k`, `2.1M` */
export function formatCompact(value: number, digits?: number): string {
  return scaled(value, 1000, ['', 'k', 'M', 'B', 'T'], digits);
}

/** `42%` from 42. */
export function formatPercent(value: number, digits?: number): string {
  return `${decimal(value, Math.abs(value) < 1 ? 2 : 1, digits)}%`;
}

/** `1.5 MiB` */
function formatBytes(value: number, digits?: number): string {
  return scaled(value, 1024, [' B', ' KiB', ' MiB', ' GiB', ' TiB', ' PiB'], digits);
}

/** `38 ms`, `1.5 s`, `2 h 5 min` */
function formatDuration(milliseconds: number): string {
  if (milliseconds < 0) return `-${formatDuration(-milliseconds)}`;
  if (milliseconds < 59_950) return scaled(milliseconds, 1000, [' ms', ' s']);
  const units = ['d', 'h', 'min', 's'];
  const whole = Math.round(milliseconds / 1000) * 1000;
  const first = units.findIndex((unit) => whole >= MILLISECONDS[unit]!);
  const [large, small] = [units[first]!, units[first + 1]!];
  const rest = Math.floor((whole % MILLISECONDS[large]!) / MILLISECONDS[small]!);
  const lead = `${formatNumber(Math.floor(whole / MILLISECONDS[large]!))} ${large}`;
  return rest ? `${lead} ${rest} ${small}` : lead;
}

/** Writes an instant on a 24-hour clock. An unknown zone falls back to the viewer's. */
export function formatDate(
  time: number,
  style: Intl.DateTimeFormatOptions,
  timeZone?: string,
): string {
  return cached(JSON.stringify(style) + timeZone, () => {
    const options = { hourCycle: 'h23', ...style } as const;
    try {
      return new Intl.DateTimeFormat(undefined, { ...options, timeZone: timeZone || undefined });
    } catch {
      return new Intl.DateTimeFormat(undefined, options);
    }
  }).format(time);
}

/** `5 minutes ago`, `in 2 days` */
export function formatRelative(time: number, now: number = Date.now()): string {
  const distance = time - now;
  const [unit, size] =
    RELATIVE_UNITS.find(([, length]) => Math.abs(distance) >= length) ?? RELATIVE_UNITS.at(-1)!;
  const count = Math.trunc(distance / size);
  // Only zero gets a word ("now"): "yesterday" would be wrong for 47 hours ago.
  const numeric = count ? 'always' : 'auto';
  return cached(numeric, () => new Intl.RelativeTimeFormat(undefined, { numeric })).format(
    count,
    unit,
  );
}

/** Whether the format writes instants. */
export function isTimeFormat(format: string | undefined): boolean {
  return format === 'relative' || Object.hasOwn(DATE_STYLES, format ?? '');
}

function formatQuantity(value: number, { format, digits }: FormatOptions): string | undefined {
  switch (format) {
    case 'number':
      return formatNumber(value, digits);
    case 'compact':
      return formatCompact(value, digits);
    case 'percent':
      return formatPercent(value, digits);
    case 'ratio':
      return formatPercent(value * 100, digits);
    case 'bytes':
      return formatBytes(value, digits);
    default:
      return undefined;
  }
}

/** Writes any value. One that does not suit the format is written as text, a blank as nothing. */
export function formatValue(value: unknown, options: FormatOptions = {}): string {
  const { format, unit, timeZone } = options;
  if (isTimeFormat(format)) {
    const time = toTime(value);
    if (Number.isNaN(time)) return toText(value);
    if (format === 'relative') return formatRelative(time);
    return formatDate(time, DATE_STYLES[format!]!, isDay(value) ? 'UTC' : timeZone);
  }

  const number = toNumber(value);
  if (Number.isNaN(number)) return toText(value);
  if (format === 'duration') return formatDuration(number * (Number(MILLISECONDS[unit!]) || 1));
  const text = formatQuantity(number, options) ?? toText(value);
  if (!unit) return text;
  return /^[%°/]/.test(unit) ? text + unit : `${text} ${unit}`;
}
