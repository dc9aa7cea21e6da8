import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { findRanges } from './marks.js';
import { matchesText, parseQuery } from './query.js';

const matches = (filter, text, options?) => matchesText(parseQuery(filter, options), text);
const marked = (filter, text) =>
  findRanges(text, parseQuery(filter).matchers).map((range) => text.slice(...range));
const findColumn = (name) => ['name', 'cpu %', 'project type'].indexOf(name);

describe('parseQuery', () => {
  beforeAll(() => parseQuery('!load').loading);

  it('wants every word, in any order and case, and takes symbols literally', () => {
    expect(matches('WEST api', 'api in eu-west')).toBe(true);
    expect(matches('api east', 'api in eu-west')).toBe(false);
    expect(matches('"in api"', 'api in eu-west')).toBe(false);
    expect(matches('a.c (', 'abc (')).toBe(false);
    expect(matches('API', 'api', { caseSensitive: true })).toBe(false);
  });

  it('scopes to a known column, and otherwise searches for the text itself', () => {
    expect(parseQuery('%Project Type% x', { findColumn }).column).toBe(2);
    expect(parseQuery('%CPU %% 9', { findColumn }).column).toBe(1);
    expect(parseQuery('%Other% x', { findColumn }).column).toBeUndefined();
    expect(matches('%Other% x', 'x', { findColumn })).toBe(false);
  });

  it('marks words, letters and patterns', () => {
    expect(marked('ab bc', 'xABCx ab')).toEqual(['ABC', 'ab']);
    expect(marked('~bwk', 'billing-worker')).toEqual(['b', 'w', 'k']);
    expect(marked('!\\d+|x*', 'p95 of 7')).toEqual(['95', '7']);
  });

  it('answers patterns that would backtrack for years', () => {
    expect(matches('!^(a+)+$', `${'a'.repeat(200)}b`)).toBe(false);
    expect(matches('!(.*)*(.*)*x', 'a'.repeat(1e6))).toBe(false);
  });

  it.each([
    ['!(open', /missing closing \)/],
    ['!(a)\\1', /invalid escape/],
    ['!(a{900}){900}', /repeat|too large/],
    ['!a{900}b{900}', /too large/],
  ])('refuses %s with a reason, and keeps everything', (filter, reason) => {
    expect(parseQuery(filter)).toEqual({ matchers: [], error: expect.stringMatching(reason) });
  });

  it('gives ordered ranges inside the text for any filter', () => {
    const filter = fc.tuple(fc.constantFrom('', '!', '~', '%name% '), fc.string({ maxLength: 4 }));
    fc.assert(
      fc.property(filter, fc.string(), (parts, text) => {
        const edges = findRanges(text, parseQuery(parts.join(''), { findColumn }).matchers).flat();
        expect(edges).toEqual([...new Set(edges)].sort((a, b) => a - b));
        expect(edges.at(-1) ?? 0).toBeLessThanOrEqual(text.length);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});
