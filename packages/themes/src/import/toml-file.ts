import { parse, TomlError } from 'smol-toml';
import type { ThemeDiagnostic } from '../model.js';
import { ThemeFile, type Path } from './theme-file.js';

const HEADER_OR_KEY = /^([ \t]*)(?:\[([^[\]\n]+)\]|([\w."'-][\w."' \t-]*)=)/gm;

export class TomlFile extends ThemeFile {
  constructor(text: string, diagnostics: ThemeDiagnostic[], name?: string) {
    // TOML knows no lone carriage return, but old Mac files end their lines with one.
    super(text.replace(/\r\n?/g, '\n'), diagnostics, name);
    try {
      this.value = parse(this.text);
    } catch (error) {
      const { line = 1, column = 1 } = error instanceof TomlError ? error : {};
      const before = this.text.split('\n').slice(0, line - 1);
      const offset = before.reduce((sum, { length }) => sum + length + 1, column - 1);
      const cause = (error as Error).message.split('\n')[0]!.replace('Invalid TOML document: ', '');
      this.report('error', 'theme-syntax', `The theme is not valid TOML: ${cause}.`, offset);
    }
  }

  /** The parser keeps no positions, so this finds the header or key that spells most of the path. */
  protected override offsetOf(path: Path): number {
    const wanted = `${path.join('.')}.`;
    let table = '';
    let best = { length: 0, offset: 0 };
    for (const match of this.text.matchAll(HEADER_OR_KEY)) {
      const [, indent = '', header, key] = match;
      const written = `${(header ?? key)!.replace(/["'\s]/g, '')}.`;
      if (header) table = written;
      const full = header ? table : table + written;
      if (full.length > best.length && wanted.startsWith(full)) {
        best = { length: full.length, offset: match.index + indent.length };
      }
    }
    return best.offset;
  }
}
