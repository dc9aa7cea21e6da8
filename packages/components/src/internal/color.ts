import { colorRole } from '@nemo-web/themes/tokens';
import { color } from './tokens.js';

/** A theme colour (`theme.danger`, or just `danger`), hex digits, or any CSS colour. */
export type Color = string;

const BARE_HEX = /^([\da-f]{6}|[\da-f]{8})$/i;

/** The CSS for a colour, or `undefined` when there is none or the theme has no such name. */
export function resolveColor(value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined;
  const text = value.trim();
  const role = colorRole(text);
  if (role) return color(role).cssText;
  if (BARE_HEX.test(text)) return `#${text}`;
  // With `var()` any text passes for a colour, and its fallback could name a picture to fetch.
  if (/url|image|src|\\/i.test(text)) return undefined;
  return globalThis.CSS?.supports('color', text) ? text : undefined;
}
