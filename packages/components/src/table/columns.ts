/** Works out the columns from what was declared and what the rows hold. */
import { guessFormat, type CellFormat, type CellOptions } from '../internal/cell.js';
import {
  isBlank,
  isRecord,
  leafKeys,
  readerOf,
  toNumber,
  toText,
  type Reader,
} from '../internal/values.js';

export type ColumnAlign = 'start' | 'center' | 'end' | 'left' | 'right';
export type ColumnPin = 'start' | 'end';

export interface TableColumn<Row = unknown> extends CellOptions<Row> {
  /** Pixels, or characters as in `20ch`. Columns without one share the rest. */
  width?: number | string;
  /** Unset, numbers are at the end and all else at the start. */
  align?: ColumnAlign;
  /** Keeps it in view at that edge. `true` is `start`. */
  pinned?: ColumnPin | boolean;
  /** Leaves it out until the reader shows it from the menu. */
  hidden?: boolean;
  /** False stops the reader sorting by it. */
  sortable?: boolean;
  /** Draws its text in the secondary colour. */
  muted?: boolean;
}

export interface Column extends TableColumn {
  label: string;
  read: Reader;
  align: 'start' | 'center' | 'end';
  /** The declared width, or else the least that suits its content. */
  pixels: number;
  isFixed: boolean;
}

const SAMPLE_SIZE = 40;
const CHARACTER_WIDTH = 8;
const AVERAGE_WIDTH = 7.4;
const CELL_PADDING = 28;
const HEADER_PADDING = 40;
export const MIN_WIDTH = 48;
/** Longer text is clipped rather than allowed to push the other columns out of view. */
const MAX_GUESSED_WIDTH = 280;
/** Characters that a format writes, where that does not follow from the raw value. */
const FORMAT_LENGTHS: Partial<Record<CellFormat, number>> = {
  bar: 13,
  bytes: 9,
  compact: 5,
  date: 12,
  datetime: 20,
  duration: 10,
  percent: 6,
  ratio: 6,
  relative: 15,
  time: 8,
};
const AMOUNTS = ['number', 'compact', 'percent', 'ratio', 'bytes', 'duration'];
const ALIGNS = {
  left: 'start',
  start: 'start',
  center: 'center',
  right: 'end',
  end: 'end',
} as const;

/** The first rows, and others spread evenly up to the last. */
export function sampleOf(rows: readonly unknown[]): readonly unknown[] {
  if (rows.length <= SAMPLE_SIZE * 2) return rows;
  const stride = (rows.length - SAMPLE_SIZE) / SAMPLE_SIZE;
  const spread = Array.from({ length: SAMPLE_SIZE }, (_, at) =>
    rows.at(-1 - Math.floor(at * stride)),
  );
  return [...rows.slice(0, SAMPLE_SIZE), ...spread];
}

function inferKeys(sample: readonly unknown[]): string[] {
  const keys = [...new Set(sample.flatMap((row) => (row == null ? [] : leafKeys(row))))];
  // An object that is null in some rows needs no column beside those of its members.
  const parents = new Set(keys.map((key) => key.slice(0, Math.max(0, key.lastIndexOf('.')))));
  return keys.filter(
    (key) => !parents.has(key) || sample.map(readerOf(key)).some((v) => v != null && !isRecord(v)),
  );
}

function declaredWidth(width: unknown): number {
  const [, amount, unit] = /^([\d.]+)(px|ch)?$/.exec(toText(width)) ?? [];
  return unit === 'ch' ? toNumber(amount) * CHARACTER_WIDTH + CELL_PADDING : toNumber(amount);
}

function guessWidth(label: string, format: CellFormat, unit: unknown, values: unknown[]): number {
  const lengthOf = (value: unknown): number =>
    typeof value === 'number'
      ? Math.min(value.toFixed(3).length, `${value}`.length) + 1
      : toText(value).length;
  const longest = FORMAT_LENGTHS[format] ?? Math.max(0, ...values.map(lengthOf));
  const length = longest + toText(unit).length + (format === 'status' ? 3 : 0);
  const content = Math.ceil(length * AVERAGE_WIDTH) + CELL_PADDING;
  return Math.min(MAX_GUESSED_WIDTH, Math.max(content, label.length * 7 + HEADER_PADDING));
}

function resolveColumn(declared: TableColumn, sample: readonly unknown[], before?: Column): Column {
  const key = toText(declared.key ?? declared.label);
  const label = toText(declared.label ?? key);
  const read = typeof declared.value === 'function' ? declared.value : readerOf(key);
  const values = sample.map((row) => read(row)).filter((value) => !isBlank(value));
  const isNumeric = values.length > 0 && values.every((value) => !Number.isNaN(toNumber(value)));
  const format = declared.format || guessFormat({ ...declared, key }, values);
  const isAmount = AMOUNTS.includes(format) || (format === 'text' && isNumeric);
  const width = declaredWidth(declared.width);
  // Guesses only grow, or columns would twitch with every update.
  const earlier = before && !before.isFixed ? before.pixels : 0;
  return {
    ...declared,
    key,
    label,
    read,
    format,
    align: ALIGNS[declared.align!] ?? (isAmount ? 'end' : 'start'),
    pixels: Math.max(
      MIN_WIDTH,
      width || Math.max(earlier, guessWidth(label, format, declared.unit, values)),
    ),
    isFixed: width > 0,
  };
}

/** The declared columns, or one for each key in the sample. With neither, those from before. */
export function resolveColumns(
  declared: readonly (TableColumn | string)[],
  sample: readonly unknown[],
  before: Column[],
): Column[] {
  if (declared.length === 0 && sample.length === 0) return before;
  const earlier = new Map(before.map((column) => [column.key, column]));
  return (declared.length > 0 ? declared : inferKeys(sample))
    .map((column) => (typeof column === 'string' ? { key: column } : column))
    .filter((column) => isRecord(column))
    .map((column) => resolveColumn(column, sample, earlier.get(column.key)));
}
