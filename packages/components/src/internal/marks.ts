import { html, type TemplateResult } from 'lit';
import { findRanges, type Matcher, type TextRange } from './matcher.js';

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
