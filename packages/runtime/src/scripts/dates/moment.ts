/** An instant, and the offset from UTC that it is read in. */
export interface Moment {
  nanos: bigint;
  /** Seconds east of UTC. */
  offset: number;
}

/** What a clock and a calendar show. Months count from 1. */
export interface Fields {
  year: number;
  month: number;
  day: number;
  hour: number;
  minute: number;
  second: number;
  nanosecond: number;
}

export const MILLISECOND = 1_000_000n;
export const SECOND = 1000n * MILLISECOND;
export const DAY = 86_400n * SECOND;

export function floorDivide(nanos: bigint, unit: bigint): bigint {
  return nanos / unit - (nanos % unit < 0n ? 1n : 0n);
}

/** A date whose UTC fields are the moment's local ones. */
export function wallClock({ nanos, offset }: Moment): Date {
  const date = new Date(Number(floorDivide(nanos, MILLISECOND)) + offset * 1000);
  if (Number.isNaN(date.getTime())) throw new Error('The date is out of range');
  return date;
}

export function fieldsOf(moment: Moment): Fields {
  const date = wallClock(moment);
  return {
    year: date.getUTCFullYear(),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: date.getUTCSeconds(),
    nanosecond: Number(moment.nanos - floorDivide(moment.nanos, SECOND) * SECOND),
  };
}

/** Midnight in UTC. A month or a day past its end carries over. */
export function calendarDay(year: number, month: number, day: number): Date {
  const date = new Date(0);
  // `Date.UTC` would read the years 0 to 99 as 1900 to 1999.
  date.setUTCFullYear(year, month - 1, day);
  return date;
}

/** Throws for fields that no calendar has, such as 30 February. */
export function fromFields(fields: Fields, offset: number): Moment {
  const { year, month, day, hour, minute, second, nanosecond } = fields;
  const seconds =
    calendarDay(year, month, day).getTime() / 1000 + hour * 3600 + minute * 60 + second;
  if (Number.isFinite(seconds)) {
    const moment = { nanos: BigInt(seconds - offset) * SECOND + BigInt(nanosecond), offset };
    const shown = Object.entries(fieldsOf(moment));
    if (shown.every(([name, value]) => fields[name as keyof Fields] === value)) return moment;
  }
  throw new Error('There is no such date or time');
}

/** The day of the year, from 1. */
export function ordinalOf({ year, month, day }: Fields): number {
  return (calendarDay(year, month, day).getTime() - calendarDay(year, 1, 0).getTime()) / 86_400_000;
}

export function onOrdinal(fields: Fields, ordinal: number): Fields {
  const date = calendarDay(fields.year, 1, ordinal);
  if (date.getUTCFullYear() !== fields.year) throw new Error(`The year has no day ${ordinal}`);
  return { ...fields, month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

/** Seconds, from `Z`, `+02`, `+0200` or `+02:00`. */
export function parseOffset(text: string): number | undefined {
  if (/^(Z|UTC?|GMT)$/i.test(text)) return 0;
  const [, sign, hours, minutes = 0] = /^([+-])([01]\d|2[0-3])(?::?([0-5]\d))?$/.exec(text) ?? [];
  return sign ? Number(`${sign}1`) * (Number(hours) * 3600 + Number(minutes) * 60) + 0 : undefined;
}

/** The offset at an instant of `local`, of an IANA zone, or as written. */
export function offsetIn(zone: string, nanos: bigint): number {
  const date = wallClock({ nanos, offset: 0 });
  if (zone.toLowerCase() === 'local') return Math.round(0 - date.getTimezoneOffset() * 60);
  const written = parseOffset(zone);
  if (written !== undefined) return written;
  const text = date.toLocaleString('en', { timeZone: zone, timeZoneName: 'longOffset' });
  return parseOffset(/[+-]\d\d:\d\d/.exec(text)?.[0] ?? 'Z')!;
}
