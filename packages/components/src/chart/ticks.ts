/** Chooses round places for an axis's ticks. */
import { formatDate } from '../internal/format.js';

export const MAX_TICKS = 6;

export interface Tick {
  value: number;
  label: string;
}

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const MONTH = 30 * DAY;
const TIME_STEPS = [
  ...[1, 10, 50, 100, 200, 500],
  ...[SECOND, MINUTE].flatMap((unit) => [1, 2, 5, 10, 15, 30].map((count) => count * unit)),
  ...[1, 2, 3, 6, 12].map((count) => count * HOUR),
  ...[1, 2, 7, 14].map((count) => count * DAY),
  ...[1, 2, 3, 6].map((count) => count * MONTH),
];

/** The smallest of 1, 2 and 5 times a power of ten that is at least `rough`. */
function roundStep(rough: number): number {
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * ([1, 2, 5].find((factor) => factor * power >= rough * 0.999) ?? 10);
}

function multiples(step: number, first: number, last: number): number[] {
  const count = Number.isFinite(step) ? Math.min(MAX_TICKS, last - first + 1) || 0 : 0;
  // Fifteen digits drop the noise of binary fractions, as in 0.1 * 3.
  return Array.from({ length: count }, (_, at) => Number(((first + at) * step).toPrecision(15)));
}

/** Round values that enclose the range. With a `base` of 1024 they are round numbers of bytes. */
export function enclosingTicks(low: number, high: number, most: number, base = 10): number[] {
  if (high <= low) {
    const margin = Math.abs(low) / 10;
    [low, high] = margin ? [low - margin, low + margin] : [0, 1];
  }
  const largest = Math.max(Math.abs(low), Math.abs(high));
  const unit = base ** Math.floor(Math.log(largest) / Math.log(base));
  let step = roundStep((high - low) / unit / (most - 1)) * unit;
  while (step > 0 && Math.ceil(high / step) - Math.floor(low / step) >= most) {
    step = Math.max(step * 2, roundStep((step / unit) * 1.5) * unit);
  }
  return multiples(step, Math.floor(low / step), Math.ceil(high / step));
}

/** Round values inside the range, no closer together than `smallestStep`. */
export function innerTicks(low: number, high: number, most: number, smallestStep = 0): number[] {
  if (!(high > low)) return [low];
  const step = roundStep(Math.max(smallestStep, (high - low) / (most - 0.5)));
  return multiples(step, Math.ceil(low / step), Math.floor(high / step));
}

/** How far the zone's clocks are ahead of UTC at an instant. */
function zoneOffset(time: number, timeZone?: string): number {
  if (!timeZone) return -new Date(time).getTimezoneOffset() * MINUTE;
  const name = formatDate(time, { timeZoneName: 'longOffset' }, timeZone);
  const [, sign, hours = 0, minutes = 0] = /[A-Z]{3}([-+−])(\d\d)[:.](\d\d)/.exec(name) ?? [];
  return (sign === '+' ? 1 : -1) * (Number(hours) * HOUR + Number(minutes) * MINUTE);
}

function styleOf(step: number, isMidnight: boolean): Intl.DateTimeFormatOptions {
  if (step >= 12 * MONTH) return { year: 'numeric' };
  if (step >= MONTH) return { year: 'numeric', month: 'short' };
  if (step >= DAY || (isMidnight && step >= HOUR)) return { month: 'short', day: 'numeric' };
  if (step >= MINUTE) return { timeStyle: 'short' };
  if (step >= SECOND) return { timeStyle: 'medium' };
  return { minute: '2-digit', second: '2-digit', fractionalSecondDigits: 3 };
}

/** Round readings of a clock, written as if they were UTC, from the last one before `from` on. */
function* clockReadings(from: number, step: number): Generator<number> {
  const date = new Date(from);
  const months = Math.round(step / MONTH);
  const month = date.getUTCFullYear() * 12 + date.getUTCMonth();
  for (let at = 0; at <= MAX_TICKS + 1; at++) {
    if (step < MONTH) yield (Math.floor(from / step) + at) * step;
    else yield new Date(0).setUTCFullYear(0, (Math.floor(month / months) + at) * months);
  }
}

/** Ticks at round times on the zone's clocks, whatever daylight saving does to them. */
export function timeTicks(low: number, high: number, most: number, timeZone?: string): Tick[] {
  const rough = (high - low) / most;
  const step =
    TIME_STEPS.find((size) => size >= rough) ?? roundStep(rough / (12 * MONTH)) * 12 * MONTH;
  const offset = zoneOffset(low, timeZone);
  // Up to an hour, equal steps stay round across a change of the clocks. Longer ones would not.
  const toInstant = (reading: number): number =>
    reading - (step <= HOUR ? offset : zoneOffset(Math.min(high, reading - offset), timeZone));

  return [...clockReadings(low + offset, step)]
    .filter(Number.isFinite)
    .map(toInstant)
    .filter((value) => value >= low && value <= high)
    .slice(0, MAX_TICKS)
    .map((value) => {
      const isMidnight = (value + zoneOffset(value, timeZone)) % DAY === 0;
      return { value, label: formatDate(value, styleOf(step, isMidnight), timeZone) };
    });
}
