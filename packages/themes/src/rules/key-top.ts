/** A keycap's top catches the light: its CIE L* is a fifth higher than the cap's. */
import { convertLab65ToRgb, convertRgbToLab65, formatHex, parseHex } from 'culori/fn';

const LIGHTING = 1.2;
/** A miss of up to this much in a channel is rounding. */
const TOLERANCE = 2;

const isPlainHex = (color: string): boolean => /^#[\da-f]{6}$/i.test(color);

function scaleLightness(color: string, factor: number): string {
  if (!isPlainHex(color)) return color;
  const lab = convertRgbToLab65(parseHex(color)!);
  return formatHex(convertLab65ToRgb({ ...lab, l: Math.min(100, lab.l * factor) }));
}

/** The colour of the top of a keycap. Anything but `#rrggbb` comes back as it is. */
export function keyTopOf(keycap: string): string {
  return scaleLightness(keycap, LIGHTING);
}

/** The keycap that has this top. Some vivid tops have none, and get the nearest. */
export function keycapOf(top: string): { color: string; isExact: boolean } {
  const color = scaleLightness(top, 1 / LIGHTING);
  const channel = (hex: string, at: number): number => parseInt(hex.slice(at, at + 2), 16);
  const misses = (at: number): boolean =>
    Math.abs(channel(keyTopOf(color), at) - channel(top, at)) > TOLERANCE;
  return { color, isExact: !isPlainHex(top) || ![1, 3, 5].some(misses) };
}
