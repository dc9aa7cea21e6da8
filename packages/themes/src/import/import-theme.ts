import { readBase16Yaml } from './base16-yaml.js';
import { readIterm } from './iterm.js';
import { readJson } from './json-formats.js';
import { readTheme, type ImportOptions, type ImportResult } from './read-theme.js';
import { readViewerCss } from './viewer-css.js';
import { readVicinae } from './vicinae.js';

/** Reads a theme file, telling its format from its content. Bad input never makes it throw. */
export function importTheme(input: string | Uint8Array, options: ImportOptions = {}): ImportResult {
  return readTheme(input, options, {
    css: readViewerCss,
    json: readJson,
    plist: readIterm,
    toml: readVicinae,
    yaml: readBase16Yaml,
  });
}
