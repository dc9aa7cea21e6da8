import { isRecord, toText, toTime } from '../internal/values.js';
import { parseAnsi, PLAIN, type AnsiSpan } from './ansi.js';

export interface LogLine {
  /** Counted from 1. Lines keep theirs when older ones go. */
  number: number;
  text: string;
  spans?: AnsiSpan[];
  /** When it was written, or else when it arrived. */
  time: number;
  /** Its height when wrapped, as measured at the width `measuredAt`. */
  height?: number;
  measuredAt?: number;
}

/** With the cap on lines, this bounds the buffer's memory. */
export const MAX_LINE_LENGTH = 10_000;
/** Where a record may hold its text, in order of preference. */
const TEXT_KEYS = ['line', 'message', 'msg', 'text', 'payload', 'value'];
/** Repetitive logs offer many false overlaps, and trying them all would take quadratic time. */
const MAX_OVERLAP_TRIES = 16;

function entryText(entry: unknown): string {
  if (!isRecord(entry)) return toText(entry);
  const key = TEXT_KEYS.find((name) => entry[name] != null);
  if (!key) return toText(entry);
  return typeof entry.level === 'string'
    ? `${entry.level} ${toText(entry[key])}`
    : toText(entry[key]);
}

export function splitLines(text: string): string[] {
  return text.replace(/\n$/, '').split('\n');
}

/** How many entries at the start of `next` are the last ones of `previous`. */
function overlapOf(previous: readonly unknown[], next: readonly unknown[]): number {
  let from = -1;
  for (let tries = 0; tries < MAX_OVERLAP_TRIES && next.length > 0; tries++) {
    from = previous.indexOf(next[0], Math.max(from + 1, previous.length - next.length));
    if (from < 0) break;
    let at = from;
    while (at < previous.length && previous[at] === next[at - from]) at++;
    if (at === previous.length) return at - from;
  }
  return 0;
}

/** The newest lines, up to a limit. */
export class LogBuffer {
  lines: LogLine[] = [];
  limit = 10_000;
  /** The number of the newest line. */
  last = 0;

  #style = PLAIN;
  /** The entries last given to `mirror`, and the number of the first line of each. */
  #mirrored: readonly unknown[] = [];
  #firstNumbers: number[] = [];

  /** Adds entries: text, which may hold several lines, or records. */
  add(entries: readonly unknown[]): void {
    const now = Date.now();
    const skipped = Math.max(0, entries.length - this.limit);
    this.last += skipped;
    for (let at = skipped; at < entries.length; at++) this.#addEntry(entries[at], now);
    // Dropping a line moves all the others, so between drawings they are dropped in bulk.
    if (this.lines.length > this.limit * 2) this.trim();
  }

  #addEntry(entry: unknown, now: number): void {
    const time = (isRecord(entry) && toTime(entry.time ?? entry.timestamp)) || now;
    const whole = entryText(entry);
    for (const raw of whole.includes('\n') ? splitLines(whole) : [whole]) {
      const isLong = raw.length > MAX_LINE_LENGTH;
      // A slice keeps its whole source alive; joining letters makes a string of its own.
      const kept = isLong ? [...raw.slice(0, MAX_LINE_LENGTH), '…'].join('') : raw;
      const { text, spans, style } = parseAnsi(kept, this.#style);
      // The code that ends a colour may have been in what was cut.
      this.#style = isLong ? PLAIN : style;
      this.lines.push({ number: ++this.last, text, spans, time });
    }
  }

  /**
   * Holds just these entries, and says whether they continue the last list. Those that were in it
   * keep their lines and numbers.
   */
  mirror(entries: readonly unknown[]): boolean {
    const overlap = overlapOf(this.#mirrored, entries);
    if (overlap === 0) {
      this.clear();
      this.last = 0;
    }
    const firstNumbers = overlap ? this.#firstNumbers.slice(-overlap) : [];
    const now = Date.now();
    for (let at = overlap; at < entries.length; at++) {
      firstNumbers.push(this.last + 1);
      if (entries.length - at > this.limit) this.last++;
      else this.#addEntry(entries[at], now);
    }
    this.#mirrored = [...entries];
    this.#firstNumbers = firstNumbers;
    this.trim(this.last - (firstNumbers[0] ?? 1) + 1);
    return overlap > 0;
  }

  trim(most = this.limit): void {
    const excess = this.lines.length - Math.min(most, this.limit);
    if (excess > 0) this.lines.splice(0, excess);
  }

  clear(): void {
    this.lines = [];
    this.#style = PLAIN;
  }
}
