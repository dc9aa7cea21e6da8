import type { ColorRole } from '@nemo-web/themes/tokens';
import { html } from 'lit';
import type { Declarations } from '../internal/box.js';
import { inlineStyle } from '../internal/inline-style.js';
import { findRanges, markRanges } from '../internal/marks.js';
import type { Matcher } from '../internal/matcher.js';
import { color } from '../internal/tokens.js';
import { PLAIN, type AnsiStyle } from './ansi.js';
import type { LogLine } from './buffer.js';

/** Black, red, green, yellow, blue, magenta, cyan and white, as roles readable in either mode. */
const ROLES: ColorRole[] = [
  'muted-foreground',
  'danger',
  'success',
  'warning',
  'info',
  'chart-6',
  'primary',
  'foreground',
];
const MAGENTA = 5;

function cssColor(value: number | string | undefined): string | undefined {
  if (value === undefined) return undefined;
  // An exact colour was chosen for a dark terminal. Its lightness is held to what can be read.
  if (typeof value === 'string') {
    return `light-dark(oklch(from ${value} min(l,0.48) c h),oklch(from ${value} max(l,0.72) c h))`;
  }
  const named = color(ROLES[value % 8]!).cssText;
  return value % 8 === MAGENTA ? cssColor(named) : named;
}

function declarationsOf(style: AnsiStyle): Declarations {
  const fill = style.inverse ? cssColor(style.color ?? 7) : cssColor(style.background);
  const ink = cssColor(style.color ?? (style.dim ? 0 : undefined));
  const lines = [style.underline && 'underline', style.strike && 'line-through'];
  return {
    // Every fill is a readable colour, so the page's own is readable on it.
    color: fill ? color('surface').cssText : ink,
    'background-color': fill,
    'font-weight': style.bold ? '600' : undefined,
    'font-style': style.italic ? 'italic' : undefined,
    'text-decoration': lines.filter(Boolean).join(' '),
  };
}

/** A line's text in its colours, with what the matchers find marked. */
export function renderLineText({ text, spans }: LogLine, matchers: readonly Matcher[]): unknown {
  const ranges = findRanges(text, matchers);
  if (!spans) return markRanges(text, ranges);
  return spans.map(({ to, style }, at) => {
    const content = markRanges(text, ranges, spans[at - 1]?.to ?? 0, to);
    return style === PLAIN
      ? content
      : html`<span ${inlineStyle(declarationsOf(style))}>${content}</span>`;
  });
}
