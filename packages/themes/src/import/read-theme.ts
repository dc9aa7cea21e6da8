import { deriveTheme, type DeriveOptions } from '../derive/derive.js';
import type { Adjustment, Palette, ThemeDiagnostic } from '../model.js';
import { themeKey } from '../names.js';
import type { Theme } from '../tokens/index.js';
import { decode, MAX_SIZE, syntaxOf } from './source.js';
import type { Reader, Source, Syntax, ThemeSet } from './source.js';

export interface ImportOptions extends DeriveOptions {
  /** The file's name or URL: for diagnostics, and to name a theme that has no name. */
  file?: string;
  /** Picks a variant by name, where a file has several. A name that it lacks changes nothing. */
  variant?: string;
  /** Gives a file that the theme builds on, such as its parent. The path starts as `file` does. */
  read?: (path: string) => string | Uint8Array | undefined;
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

function unknownFormat(text: string): ThemeDiagnostic {
  if (!text.trim()) {
    return { severity: 'error', code: 'theme-format', message: 'The theme file is empty.' };
  }
  const isPage = /^\s*<(!doctype html|html)/i.test(text);
  return {
    severity: 'error',
    code: 'theme-format',
    message: isPage
      ? 'A web page came in place of the theme.'
      : 'This is not a theme in a known format.',
    hint: isPage
      ? "Use the raw file's address."
      : 'The formats are Nemo, iTerm2, VS Code, base16, Vicinae, The Archive, Fireside and JSON viewer palettes.',
  };
}

const isUrl = (file: string): boolean => /^https?:/.test(file);
const withoutQuery = (file: string): string => (isUrl(file) ? file.replace(/[?#].*/s, '') : file);

function nameOfFile(file = ''): string {
  const last = withoutQuery(file).split(/[\\/]/).at(-1)!;
  const stem = last.replace(/(\.theme|\.tokens|-color-theme)?\.[a-z\d]+$/i, '');
  try {
    return (isUrl(file) ? decodeURIComponent(stem) : stem) || 'Untitled';
  } catch {
    return stem;
  }
}

function sourceOf(input: string | Uint8Array, { file = '', read }: ImportOptions): Source {
  return {
    input,
    text: decode(input),
    diagnostics: [],
    neighbour(path, from = withoutQuery(file)) {
      const folder = from.slice(0, Math.max(from.lastIndexOf('/'), from.lastIndexOf('\\')) + 1);
      const name = folder + path.replace(/^\.?\/+/, '');
      const content = read?.(name);
      if (content === undefined || content.length > MAX_SIZE) return undefined;
      return { name, text: decode(content) };
    },
  };
}

function finish(set: ThemeSet, options: ImportOptions): Omit<ImportResult, 'diagnostics'> {
  const { variants } = set;
  const name = set.name ?? nameOfFile(options.file);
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
  // Whoever names a scheme with one mode wants to see that one, and not the derived one.
  const onlyMode = palette.light && palette.dark ? undefined : variants[0]?.mode;
  const mode = chosen?.mode ?? set.mode ?? onlyMode;
  if (mode) theme.mode = mode;

  const names = [...new Set([name, ...variants.flatMap(({ scheme }) => scheme.name ?? [])])];
  return { theme, names, adjustments };
}

/** Imports a theme with whichever of the readers its syntax calls for. */
export function readTheme(
  input: string | Uint8Array,
  options: ImportOptions,
  readers: Partial<Record<Syntax, Reader>>,
): ImportResult {
  const { file } = options;
  const named = (diagnostics: ThemeDiagnostic[]): ThemeDiagnostic[] =>
    diagnostics.map((problem) => ({ ...(file && { file }), ...problem }));
  const refuse = (diagnostics: ThemeDiagnostic[]): ImportResult => ({
    diagnostics: named(diagnostics),
    names: [],
    adjustments: [],
  });
  if (input.length > MAX_SIZE) {
    const message = 'The theme is larger than the limit of 1 MB.';
    return refuse([{ severity: 'error', code: 'theme-too-large', message }]);
  }

  const source = sourceOf(input, options);
  const syntax = syntaxOf(source.text);
  const set = syntax && readers[syntax]?.(source);
  const { diagnostics } = source;
  if (diagnostics.some(({ severity }) => severity === 'error')) return refuse(diagnostics);
  if (!set) return refuse([unknownFormat(source.text)]);
  return { ...finish(set, options), diagnostics: named(diagnostics) };
}
