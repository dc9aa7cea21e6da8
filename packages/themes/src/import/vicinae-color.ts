import { convertHsvToRgb, convertRgbToHsv, formatHex, parseHex } from 'culori/fn';
import { over, parseColor, withAlpha } from '../color.js';
import type { JsonObject } from './theme-file.js';

/** Reads a colour as Qt does: the `#` is optional, and of eight digits the first two are alpha. */
export function parseQtColor(text: string): string | undefined {
  const digits = /^#?([\da-f]+)$/i.exec(text.trim())?.[1];
  if (!digits) return parseColor(text);
  if (digits.length === 8) return parseColor(`#${digits.slice(2)}${digits.slice(0, 2)}`);
  const width = digits.length / 3;
  if (![1, 2, 3, 4].includes(width)) return undefined;
  const channel = (index: number): string =>
    digits.slice(index * width).slice(0, Math.min(width, 2));
  return parseColor(`#${channel(0)}${channel(1)}${channel(2)}`);
}

/** Multiplies the HSV value. What goes past full brightness is taken from the saturation. */
function scale(color: string, factor: number): string {
  if (!(factor > 0 && Number.isFinite(factor))) return color;
  const { h, s, v } = convertRgbToHsv(parseHex(color)!);
  const overflow = Math.max(v * factor - 1, 0);
  const scaled = convertHsvToRgb({ h, s: Math.max(s - overflow, 0), v: Math.min(v * factor, 1) });
  return formatHex(scaled) + color.slice(7);
}

const clampOpacity = (opacity: number): number => Math.min(Math.max(opacity || 0, 0), 1);

/** On a literal colour, `opacity` is its alpha and `lighter` and `darker` are percentages. */
export function modifyLiteral(color: string, { opacity, lighter, darker }: JsonObject): string {
  if (typeof opacity === 'number') color = withAlpha(color, clampOpacity(opacity));
  if (typeof lighter === 'number') color = scale(color, lighter / 100);
  return typeof darker === 'number' ? scale(color, 100 / darker) : color;
}

/** On a reference, `opacity` blends with the background, and the other two are added to 100%. */
export function modifyReference(
  color: string,
  { opacity, lighter, darker }: JsonObject,
  background: () => string,
): string {
  if (typeof opacity === 'number') {
    color = over(color.slice(0, 7), background(), clampOpacity(opacity));
  }
  if (typeof darker === 'number') color = scale(color, 100 / (100 + darker));
  return typeof lighter === 'number' ? scale(color, (100 + lighter) / 100) : color;
}
