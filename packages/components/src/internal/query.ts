/** The filter language that all data elements share: `words`, `!regex`, `~fuzzy`, `%Column% …`. */
import { fuzzyMatcher, wordMatcher, type Matcher } from './matcher.js';
import type { Steps } from './sliced-task.js';

export interface Query {
  /** All must match. With none, the filter keeps everything. */
  matchers: Matcher[];
  /** The index of the column that `%Column%` named. */
  column?: number;
  /** The filter is a regular expression. */
  isPattern?: boolean;
  /** Why the pattern was refused. */
  error?: string;
  /** Set while the pattern engine is being fetched: parse again when it resolves. */
  loading?: Promise<unknown>;
}

export interface QueryOptions {
  caseSensitive?: boolean;
  /** The index of the column with this lower-case name, or -1. */
  findColumn?: (name: string) => number;
}

/** Each word is another pass over every row. */
const MAX_WORDS = 32;
/** Longer literals are beyond what browsers compile. */
const MAX_WORD_LENGTH = 1000;

let compilePattern: typeof import('./pattern-matcher.js').patternMatcher | undefined;
let loading: Promise<void> | undefined;

async function loadPatterns(): Promise<void> {
  compilePattern = (await import('./pattern-matcher.js')).patternMatcher;
}

function parsePattern(pattern: string, caseSensitive: boolean): Query {
  if (!pattern) return { matchers: [] };
  if (!compilePattern) return { matchers: [], loading: (loading ??= loadPatterns()) };
  try {
    return { matchers: [compilePattern(pattern, caseSensitive)], isPattern: true };
  } catch (error) {
    return { matchers: [], error: (error as Error).message };
  }
}

function parseTerms(text: string, caseSensitive: boolean): Query {
  if (text.startsWith('!')) return parsePattern(text.slice(1), caseSensitive);
  const isFuzzy = text.startsWith('~');
  const create = isFuzzy ? fuzzyMatcher : wordMatcher;
  const words = [...text.slice(isFuzzy ? 1 : 0).matchAll(/"([^"]+)"|\S+/g)].slice(0, MAX_WORDS);
  return {
    matchers: words.map(([word, quoted]) =>
      create((quoted ?? word).slice(0, MAX_WORD_LENGTH), caseSensitive),
    ),
  };
}

/** Reads a filter. It never throws: a bad pattern keeps everything and gives an `error`. */
export function parseQuery(filter: string, options: QueryOptions = {}): Query {
  const { caseSensitive = false, findColumn } = options;
  const text = filter.trim();
  const scope = /^%(.+?)%(\s+|$)/.exec(text);
  const column = scope && findColumn ? findColumn(scope[1]!.trim().toLowerCase()) : -1;
  if (column < 0) return parseTerms(text, caseSensitive);
  return { ...parseTerms(text.slice(scope![0].length), caseSensitive), column };
}

export function matchesText(query: Query, text: string): boolean {
  return query.matchers.every((matcher) => matcher.test(text));
}

/** How many items to test between pauses. One test of a pattern can take long by itself. */
export function testsPerStep(query: Query): number {
  return query.isPattern ? 1 : 1024;
}

/** Returns those of the positions 0 to `count` that pass. */
export function* filterPositions(
  count: number,
  query: Query,
  passes: (position: number) => boolean,
): Steps<Uint32Array> {
  const kept = new Uint32Array(count);
  const step = testsPerStep(query);
  let length = 0;

  function test(from: number, to: number): void {
    for (let position = from; position < to; position++) {
      if (passes(position)) kept[length++] = position;
    }
  }

  for (let from = 0; from < count; from += step) {
    test(from, Math.min(count, from + step));
    yield;
  }
  return kept.subarray(0, length);
}
