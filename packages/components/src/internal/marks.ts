import { html, type TemplateResult } from 'lit';
import type { Matcher, TextRange } from './matcher.js';

/** Everything that any of the matchers finds, in order, with touching ranges joined. */
export function findRanges(text: string, matchers: readonly Matcher[]): TextRange[] {
  const joined: TextRange[] = [];
  const all = matchers.flatMap((matcher) => matcher.ranges(text));
  for (const [from, to] of all.sort((first, second) => first[0] - second[0])) {
    const last = joined.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else joined.push([from, to]);
  }
  return joined;
}

/** The text from `from` up to `to`, with the parts inside the ranges marked. */
export function markRanges(
  text: string,
  ranges: TextRange[],
  from = 0,
  to = text.length,
): string | (string | TemplateResult)[] {
  const inside = ranges.filter(([start, end]) => end > from && start < to);
  if (inside.length === 0) return text.slice(from, to);
  const pieces = inside.flatMap(([start, end]) => {
    const before = text.slice(from, Math.max(from, start));
    const marked = text.slice(Math.max(from, start), (from = Math.min(to, end)));
    return [before, html`<mark>${marked}</mark>`];
  });
  return [...pieces, text.slice(from, to)];
}

/** The text with whatever the matchers find marked. */
export function markMatches(text: string, matchers: readonly Matcher[]): unknown {
  return matchers.length > 0 ? markRanges(text, findRanges(text, matchers)) : text;
}
