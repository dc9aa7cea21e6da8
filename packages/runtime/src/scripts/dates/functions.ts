/* Dates and spans of time, under the names that the rhai-chrono package gives them. */
import { Opaque, type Definitions } from '@nemo-web/script';
import { spend, stock } from '@nemo-web/script/internal';
import { calendarDay, DAY, fieldsOf, floorDivide, fromFields, MILLISECOND } from './moment.js';
import {
  offsetIn,
  onOrdinal,
  ordinalOf,
  SECOND,
  wallClock,
  type Fields,
  type Moment,
} from './moment.js';
import { formatMoment, parseMoment } from './strftime.js';

type Int = number | bigint;
/** As in rhai-chrono, both types change in place, and all copies of a value change with it. */
type DateTime = Opaque<Moment>;
type Delta = Opaque<{ nanos: bigint }>;

const DATE = 'DateTimeFixed';
const DELTA = 'Timedelta';
const LONGEST_DELTA = (2n ** 63n - 1n) * MILLISECOND;
const STEPS_IN_FORMAT = 1000;

function dateTime(moment: Moment): DateTime {
  wallClock(moment);
  return new Opaque(DATE, moment);
}

function delta(nanos: bigint): Delta {
  if (nanos > LONGEST_DELTA || nanos < -LONGEST_DELTA) throw new Error('The span is out of range');
  return new Opaque(DELTA, { nanos });
}

const toInt = (exact: bigint): Int => stock.integers('+', exact, 0);
const now = (): bigint => BigInt(Date.now()) * MILLISECOND;
const change = (date: DateTime, moment: Moment): void =>
  void Object.assign(date.data, dateTime(moment).data);
const shift = (date: DateTime, nanos: bigint): void =>
  change(date, { ...date.data, nanos: date.data.nanos + nanos });

function format({ data }: DateTime, pattern: string, locale?: string): string {
  spend(STEPS_IN_FORMAT + pattern.length * 100);
  return formatMoment(data, pattern, locale);
}

function parse(text: string, pattern: string): DateTime {
  spend(STEPS_IN_FORMAT + pattern.length * 100);
  return dateTime(parseMoment(text, pattern));
}

function edit(date: DateTime, update: (fields: Fields) => Fields): void {
  change(date, fromFields(update(fieldsOf(date.data)), date.data.offset));
}

/** A day that the new month lacks becomes its last. */
function addMonths(date: DateTime, count: number): void {
  edit(date, (fields) => {
    const last = calendarDay(fields.year, fields.month + count + 1, 0);
    const day = Math.min(fields.day, last.getUTCDate());
    return { ...fields, year: last.getUTCFullYear(), month: last.getUTCMonth() + 1, day };
  });
}

/** Whole years, negative if the date comes before the base. */
function yearsSince(date: Moment, base: Moment): number {
  if (date.nanos < base.nanos) return 0 - yearsSince(base, date);
  const [later, earlier] = [date, { ...base, offset: date.offset }].map(wallClock) as [Date, Date];
  const years = later.getUTCFullYear() - earlier.getUTCFullYear();
  return years - Number(later.setUTCFullYear(2000) < earlier.setUTCFullYear(2000));
}

/** Each property is also a method, under several names. */
function property<Given>(
  name: string,
  type: string,
  get: (date: DateTime) => unknown,
  set: (date: DateTime, value: Given) => void,
): Definitions {
  return {
    [`.${name} ${name} get_${name}(${DATE})`]: get,
    [`.${name}= ${name} set_${name} with_${name}(${DATE}, ${type})`]: set,
  };
}

function calendarProperties(): Definitions {
  const definitions: Definitions = {};
  const names = [
    'year',
    'month',
    'day',
    'ordinal',
    'hour',
    'minute',
    'second',
    'nanosecond',
  ] as const;
  for (const name of names) {
    // `month0`, `day0` and `ordinal0` count from 0.
    for (const base of ['month', 'day', 'ordinal'].includes(name) ? [0, 1] : [0]) {
      const get = ({ data }: DateTime): number =>
        (name === 'ordinal' ? ordinalOf(fieldsOf(data)) : fieldsOf(data)[name]) - base;
      const set = (date: DateTime, value: number): void =>
        edit(date, (fields) =>
          name === 'ordinal'
            ? onOrdinal(fields, value + base)
            : { ...fields, [name]: value + base },
        );
      Object.assign(definitions, property(base ? `${name}0` : name, 'int', get, set));
    }
  }
  return definitions;
}

function units(): Definitions {
  const definitions: Definitions = {};
  const ofEpoch = { millis: MILLISECOND, micros: 1000n, nanos: 1n };
  for (const [name, unit] of Object.entries({ unix: SECOND, ...ofEpoch })) {
    definitions[`datetime_${name}(i64)`] = (count: Int) =>
      dateTime({ nanos: BigInt(count) * unit, offset: 0 });
  }
  for (const [name, unit] of Object.entries(ofEpoch)) {
    definitions[`timestamp_${name}(${DATE})`] = ({ data }: DateTime) =>
      toInt(floorDivide(data.nanos, unit));
    definitions[`timestamp_subsec_${name}(${DATE})`] = ({ data }: DateTime) =>
      Math.floor(fieldsOf(data).nanosecond / Number(unit));
    definitions[`timedelta_${name}(i64)`] = (count: Int) => delta(BigInt(count) * unit);
  }
  const ofSpans = {
    ...{
      weeks: 7n * DAY,
      days: DAY,
      hours: 3600n * SECOND,
      minutes: 60n * SECOND,
      seconds: SECOND,
    },
    ...{ milliseconds: MILLISECOND, microseconds: 1000n, nanoseconds: 1n },
  };
  for (const [name, unit] of Object.entries(ofSpans)) {
    definitions[`timedelta_${name}(i64)`] = (count: Int) => delta(BigInt(count) * unit);
    definitions[`.${name} ${name} get_${name}(${DELTA})`] = ({ data }: Delta) =>
      toInt(data.nanos / unit);
  }
  return definitions;
}

const offsetOf = (date: DateTime): string => format(date, '%:z');

function setZone(date: DateTime, zone: string): void {
  spend(20 * STEPS_IN_FORMAT);
  change(date, { ...date.data, offset: offsetIn(zone, date.data.nanos) });
}

function setTime(date: DateTime, text: string): void {
  const [hour = 0, minute = 0, second = 0] = text.split(':').map(Number);
  edit(date, (fields) => ({ ...fields, hour, minute, second, nanosecond: 0 }));
}

function parseRfc2822(text: string): DateTime {
  const seconds = /:\d\d:/.test(text) ? ':%S' : '';
  return parse(text.replace(/^\s*\w{3},/, ''), ` %d %b %Y %H:%M${seconds} %z`);
}

const setDelta = (span: Delta, nanos: bigint): void =>
  void (span.data.nanos = delta(nanos).data.nanos);

export const dateFunctions: Definitions = {
  'datetime_utc datetime_now()': () => dateTime({ nanos: now(), offset: 0 }),
  'datetime_local()': () => dateTime({ nanos: now(), offset: offsetIn('local', now()) }),
  'datetime_parse(string, string)': parse,
  'datetime_rfc3339(string)': (text: string) => parse(text.replace(/^(.{10})[t ]/, '$1T'), '%+'),
  'datetime_rfc2822(string)': parseRfc2822,
  [`format(${DATE}, string)`]: format,
  [`format(${DATE}, string, string)`]: format,
  [`to_string to_rfc3339(${DATE})`]: (date: DateTime) => format(date, '%+'),
  [`to_rfc2822(${DATE})`]: (date: DateTime) => format(date, '%a, %-d %b %Y %T %z'),
  [`timestamp(${DATE})`]: ({ data }: DateTime) => toInt(floorDivide(data.nanos, SECOND)),
  ...units(),
  ...calendarProperties(),
  ...property('timezone', 'string', offsetOf, setZone),
  ...property('time', 'string', (date) => format(date, '%T%.f'), setTime),
  [`.offset offset get_offset(${DATE})`]: offsetOf,

  [`add_days plus_days(${DATE}, i64)`]: (date: DateTime, days: Int) =>
    shift(date, BigInt(days) * DAY),
  [`sub_days minus_days(${DATE}, i64)`]: (date: DateTime, days: Int) =>
    shift(date, -BigInt(days) * DAY),
  [`add_months plus_months(${DATE}, int)`]: addMonths,
  [`sub_months minus_months(${DATE}, int)`]: (date: DateTime, count: number) =>
    addMonths(date, -count),
  [`add_timedelta plus_timedelta(${DATE}, ${DELTA})`]: (date: DateTime, { data }: Delta) =>
    shift(date, data.nanos),
  [`sub_timedelta minus_timedelta(${DATE}, ${DELTA})`]: (date: DateTime, { data }: Delta) =>
    shift(date, -data.nanos),
  [`diff cmp compare duration_since signed_duration_since(${DATE}, ${DATE})`]: (
    a: DateTime,
    b: DateTime,
  ) => delta(a.data.nanos - b.data.nanos),
  [`years_since(${DATE})`]: ({ data }: DateTime) => yearsSince(data, { nanos: now(), offset: 0 }),
  [`years_since(${DATE}, ${DATE})`]: (a: DateTime, b: DateTime) => yearsSince(a.data, b.data),

  'timedelta timedelta_zero()': () => delta(0n),
  'timedelta_min()': () => delta(-LONGEST_DELTA),
  'timedelta_max()': () => delta(LONGEST_DELTA),
  'timedelta_seconds(i64, i64)': (seconds: Int, nanos: Int) =>
    delta(BigInt(seconds) * SECOND + BigInt(nanos)),
  [`.is_zero is_zero(${DELTA})`]: ({ data }: Delta) => data.nanos === 0n,
  [`.subsec_nanos subsec_nanos get_subsec_nanos(${DELTA})`]: ({ data }: Delta) =>
    toInt(data.nanos % SECOND),
  [`abs(${DELTA})`]: (span: Delta) =>
    setDelta(span, span.data.nanos < 0n ? -span.data.nanos : span.data.nanos),
  [`add plus(${DELTA}, ${DELTA})`]: (a: Delta, b: Delta) =>
    setDelta(a, a.data.nanos + b.data.nanos),
  [`sub minus(${DELTA}, ${DELTA})`]: (a: Delta, b: Delta) =>
    setDelta(a, a.data.nanos - b.data.nanos),
};
