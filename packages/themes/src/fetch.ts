import { readTheme, type ImportOptions, type ImportResult } from './import/read-theme.js';
import { decode, syntaxOf, type Reader, type Syntax } from './import/source.js';

const readers: Record<Syntax, () => Promise<Reader>> = {
  css: async () => (await import('./import/viewer-css.js')).readViewerCss,
  json: async () => (await import('./import/json-formats.js')).readJson,
  plist: async () => (await import('./import/iterm.js')).readIterm,
  toml: async () => (await import('./import/vicinae.js')).readVicinae,
  yaml: async () => (await import('./import/base16-yaml.js')).readBase16Yaml,
};

/**
 * Imports the theme at a path or URL with the files that it builds on, and loads only the importer
 * that it needs. Rejects only if `load` rejects for `file` itself.
 */
export async function fetchTheme(
  file: string,
  load: (path: string) => Promise<string | Uint8Array>,
  options: Pick<ImportOptions, 'contrast' | 'variant'> = {},
): Promise<ImportResult> {
  const input = await load(file);
  const syntax = syntaxOf(decode(input));
  const reader = syntax ? { [syntax]: await readers[syntax]() } : {};
  const loaded = new Map<string, string | Uint8Array | undefined>([[file, input]]);

  // Importers do not wait, so each round finds one more ancestor. They bound the number of those.
  for (;;) {
    let wanted: string | undefined;
    const read = (path: string): string | Uint8Array | undefined => {
      if (!loaded.has(path)) wanted = path;
      return loaded.get(path);
    };
    const result = readTheme(input, { ...options, file, read }, reader);
    if (wanted === undefined) return result;
    loaded.set(wanted, await load(wanted).catch(() => undefined));
  }
}
