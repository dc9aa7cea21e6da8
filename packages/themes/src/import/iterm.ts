import { convertLrgbToRgb, convertP3ToXyz65, convertXyz65ToRgb, formatHex } from 'culori/fn';
import { contrast, withAlpha } from '../color.js';
import { TEXT_CONTRAST } from '../derive/draft.js';
import type { Colors } from '../model.js';
import { firstHue, fitVariant } from './fit.js';
import { PlistFile } from './plist-file.js';
import type { Source, ThemeSet, Variant } from './source.js';
import { isObject } from './theme-file.js';

type Rgb = Record<'r' | 'g' | 'b', number>;

const ansiHues = { red: 1, green: 2, yellow: 3, blue: 4, magenta: 5, cyan: 6 } as const;
const BRIGHT = 8;
const GENERIC_GAMMA = 1.8;

/** Apple's Generic RGB, which iTerm2 calls Calibrated. Its primaries are close to sRGB's. */
function fromGeneric(color: Rgb): Rgb {
  const [r = 0, g = 0, b = 0] = [color.r, color.g, color.b].map((part) => part ** GENERIC_GAMMA);
  return convertLrgbToRgb({
    r: 1.0252 * r - 0.0265 * g + 0.0013 * b,
    g: 0.0194 * r + 0.948 * g + 0.0326 * b,
    b: -0.0018 * r - 0.0014 * g + 1.0032 * b,
  });
}

function toSrgb(color: Rgb, space: unknown): Rgb {
  if (space === 'P3') return convertXyz65ToRgb(convertP3ToXyz65(color));
  // A colour that names no space was most often generated from sRGB hex digits.
  return space === 'Calibrated' ? fromGeneric(color) : color;
}

function readColor(file: PlistFile, key: string): string | undefined {
  if (file.at([key]) === undefined) return undefined;
  const component = (name: string, absent = NaN): number => {
    const value = file.at([key, `${name} Component`]) ?? absent;
    return typeof value === 'object' ? NaN : Math.min(Math.max(Number(value), 0), 1);
  };
  const color = { r: component('Red'), g: component('Green'), b: component('Blue') };
  if (Number.isNaN(color.r + color.g + color.b)) {
    file.warn([key], 'invalid-color', `"${key}" needs a number for each of red, green and blue.`);
    return undefined;
  }
  const hex = formatHex({ ...toSrgb(color, file.at([key, 'Color Space'])), mode: 'rgb' });
  const alpha = component('Alpha', 1);
  return alpha < 1 ? withAlpha(hex, alpha) : hex;
}

function readPalette(file: PlistFile, suffix: string): Variant {
  const color = (name: string): string | undefined =>
    readColor(file, `${name} Color${suffix}`) ?? readColor(file, `${name} Color`);
  const background = color('Background') ?? color('Ansi 0') ?? '#000000';
  const colors: Colors = {
    background,
    foreground: color('Foreground'),
    selection: color('Selection'),
  };

  for (const [hue, index] of Object.entries(ansiHues) as [keyof typeof ansiHues, number][]) {
    const normal = color(`Ansi ${index}`);
    // Some schemes keep greys in the bright slots.
    const bright = firstHue(color(`Ansi ${index + BRIGHT}`));
    const legibility = normal ? contrast(normal, background) : 0;
    const isBrightBetter =
      bright && legibility < TEXT_CONTRAST && contrast(bright, background) > legibility;
    colors[hue] = isBrightBetter ? bright : normal;
  }
  colors.primary = colors.blue;
  return fitVariant({ colors }, 'dark');
}

/** Reads an iTerm2 colour scheme. Its name is that of its file. */
export function readIterm(source: Source): ThemeSet | undefined {
  const file = new PlistFile(source);
  if (!isObject(file.value)) return undefined;
  const keys = Object.keys(file.value);
  if (!keys.some((key) => /^(Ansi \d+|Background) Color\b/.test(key))) return undefined;

  const suffixes = [' (Dark)', ' (Light)'].filter((suffix) =>
    keys.some((key) => key.endsWith(suffix)),
  );
  const variants = [...suffixes, ''].map((suffix) => readPalette(file, suffix));
  // Where both palettes have a light ground, the one meant for daylight stands.
  if (suffixes.length === 2 && variants[1]!.mode === 'light') variants.unshift(variants[1]!);
  return { name: undefined, variants };
}
