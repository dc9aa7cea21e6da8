import { deriveTheme, type DeriveOptions } from '../derive/derive.js';
import type { Adjustment, Palette, Scheme, ThemeDiagnostic } from '../model.js';
import { themeKey } from '../names.js';
import type { Mode, Theme } from '../tokens/index.js';
import { isObject, JsonFile } from './json-file.js';
import { isOwnJson, readOwnJson } from './own-json.js';
import { isThemeSet, readThemeSet } from './theme-set.js';

export interface Variant {
  mode: Mode;
  scheme: Scheme;
}

/** What an importer finds in a file. The first variant of each mode is that mode's default. */
export interface ThemeSet {
  name: string | undefined;
  variants: Variant[];
}

export interface ImportOptions extends DeriveOptions {
  /** The file's name or URL: for diagnostics, and to name a theme that has no name. */
  file?: string;
  /** Picks a variant by name, where a file has several. A name that it lacks changes nothing. */
  variant?: string;
}

export interface ImportResult {
  /** Absent when there is an error among the diagnostics. */
  theme?: Theme;
  diagnostics: ThemeDiagnostic[];
  /** The names that the file answers to: its own, then its variants'. */
  names: string[];
  /** The file's colours that were changed to keep them readable. */
  adjustments: Adjustment[];
}

/** Real theme files stay under 100 kB. */
const MAX_SIZE = 1024 * 1024;

const jsonFormats = [
  { matches: isThemeSet, read: readThemeSet },
  { matches: isOwnJson, read: readOwnJson },
];

const unknownFormat: ThemeDiagnostic = {
  severity: 'error',
  code: 'theme-format',
  message: 'This is not a theme in a known format.',
  hint: 'A theme is JSON with "light" or "dark" colours, or a Nemo theme set with "themes".',
};

function decode(input: string | Uint8Array): string {
  if (typeof input === 'string') return input.replace(/^\uFEFF/, '');
  const [first, second] = input;
  if (first === 0xff || second === 0) return new TextDecoder('utf-16le').decode(input);
  if (first === 0xfe || first === 0) return new TextDecoder('utf-16be').decode(input);
  return new TextDecoder().decode(input);
}

function readSet(input: string | Uint8Array): { set?: ThemeSet; diagnostics: ThemeDiagnostic[] } {
  if (input.length > MAX_SIZE) {
    const message = 'The theme is larger than 1 MiB.';
    return { diagnostics: [{ severity: 'error', code: 'theme-too-large', message }] };
  }
  const text = decode(input);
  if (/^\s*<(!doctype html|html)/i.test(text)) {
    const message = 'A web page came in place of the theme.';
    return { diagnostics: [{ ...unknownFormat, message, hint: "Use the raw file's address." }] };
  }
  if (!/^\s*[{/]/.test(text)) return { diagnostics: [unknownFormat] };

  const file = new JsonFile(text);
  const root = file.value;
  if (!isObject(root)) return { diagnostics: [file.diagnostics[0] ?? unknownFormat] };
  const format = jsonFormats.find(({ matches }) => matches(root));
  if (!format) return { diagnostics: [unknownFormat] };
  return { set: format.read(file, root), diagnostics: file.diagnostics };
}

/** Reads a theme file, telling its format from its content. Bad input never makes it throw. */
export function importTheme(input: string | Uint8Array, options: ImportOptions = {}): ImportResult {
  const { file } = options;
  const read = readSet(input);
  const diagnostics = read.diagnostics.map((problem) => ({ ...problem, ...(file && { file }) }));
  if (!read.set) return { diagnostics, names: [], adjustments: [] };

  const { variants } = read.set;
  const name = read.set.name ?? (file?.split(/[\\/]/).at(-1)!.split('.')[0] || 'Untitled');
  const wanted = themeKey(options.variant ?? name);
  const chosen =
    wanted === themeKey(name)
      ? undefined
      : variants.find(({ scheme }) => scheme.name && themeKey(scheme.name) === wanted);

  const palette: Palette = { version: 1, name: chosen?.scheme.name ?? name };
  for (const { mode, scheme } of chosen ? [chosen, ...variants] : variants) {
    palette[mode] ??= scheme;
  }
  const { theme, adjustments } = deriveTheme(palette, options);
  if (chosen) theme.mode = chosen.mode;

  const names = [...new Set([name, ...variants.flatMap(({ scheme }) => scheme.name ?? [])])];
  return { theme, diagnostics, names, adjustments };
}
