import { parseColor } from '../color.js';
import type { Colors, Seed } from '../model.js';
import { fitVariant } from './fit.js';
import type { ThemeSet } from './source.js';
import { isObject, textOf, type JsonObject, type ThemeFile } from './theme-file.js';

/** The slot of each of our colours, by the format's styling guide. base24 has the same first 16. */
const slots: Partial<Record<Seed, string>> = {
  background: 'base00',
  sidebar: 'base01',
  selection: 'base02',
  border: 'base02',
  'syntax-comment': 'base03',
  foreground: 'base05',
  red: 'base08',
  orange: 'base09',
  yellow: 'base0a',
  green: 'base0b',
  cyan: 'base0c',
  blue: 'base0d',
  magenta: 'base0e',
};

const parseDigits = (text: string): string | undefined =>
  parseColor(text.trim().replace(/^(?=[\da-f]+$)/i, '#'));

export function isBase16(root: JsonObject): boolean {
  return 'base00' in (isObject(root.palette) ? root.palette : root);
}

/** Reads the older flat form, and the newer one with a `palette`. */
export function readBase16(file: ThemeFile, root: JsonObject): ThemeSet {
  const path = isObject(root.palette) ? ['palette'] : [];
  const keys = Object.keys(file.at(path) as JsonObject);
  const colors: Colors = {};
  for (const [seed, slot] of Object.entries(slots) as [Seed, string][]) {
    const key = keys.find((written) => written.toLowerCase() === slot);
    if (key) colors[seed] = file.color([...path, key], parseDigits);
    else
      file.warn(path, 'missing-field', `The scheme has no "${slot}", so that colour is derived.`);
  }
  const variant = fitVariant({ colors }, root.variant === 'light' ? 'light' : 'dark');
  return { name: textOf(root.name) ?? textOf(root.scheme), variants: [variant] };
}
