import { lch, parseColor, vary, withAlpha } from '../color.js';

/** Shade 500 of each colour family that a theme set may name. */
const families = new Map(
  Object.entries({
    neutral: '#737373',
    gray: '#6b7280',
    red: '#ef4444',
    orange: '#f97316',
    amber: '#f59e0b',
    yellow: '#eab308',
    lime: '#84cc16',
    green: '#22c55e',
    emerald: '#10b981',
    teal: '#14b8a6',
    cyan: '#06b6d4',
    sky: '#0ea5e9',
    blue: '#3b82f6',
    indigo: '#6366f1',
    violet: '#8b5cf6',
    purple: '#a855f7',
    fuchsia: '#d946ef',
    pink: '#ec4899',
    rose: '#f43f5e',
  }),
);

/** Other shades are estimated: lightness runs evenly from shade 500 to the two ends of the scale. */
function shadeOf(middle: string, shade: number): string {
  if (shade === 500) return middle;
  const { l, c } = lch(middle);
  const way = Math.abs(shade - 500) / 450;
  const end = shade < 500 ? 0.98 : c < 0.04 ? 0.14 : 0.28;
  return vary(middle, { l: l + (end - l) * way, c: c * (1 - 0.6 * way ** 2) });
}

const FAMILY_COLOR = /^([a-z]+)(?:-(50|950|[1-9]00))?(?:\/(\d{1,3}))?$/;
const FIRST_STOP = /^linear-gradient\( *(?:(?:to [a-z ]+|-?[\d.]+deg *), *)?([^\s,]+)/;

/** Reads a CSS colour, a family and shade (`teal-300/40`), or the first stop of a gradient. */
export function parseNemoColor(text: string): string | undefined {
  const written = text.trim().toLowerCase();
  const solid = FIRST_STOP.exec(written)?.[1] ?? written;
  const [, family = '', shade = '500', percent] = FAMILY_COLOR.exec(solid) ?? [];
  const middle = families.get(family);
  if (!middle) return parseColor(solid);
  const color = shadeOf(middle, Number(shade));
  return percent ? withAlpha(color, Math.min(Number(percent) / 100, 1)) : color;
}
