import { findNodeAtLocation, getNodeValue, parseTree, printParseErrorCode } from 'jsonc-parser';
import type { Node, ParseError } from 'jsonc-parser';
import type { ThemeDiagnostic } from '../model.js';
import { ThemeFile, type Path } from './theme-file.js';

/** A JSON file, comments and trailing commas allowed. */
export class JsonFile extends ThemeFile {
  readonly #tree: Node | undefined;

  constructor(text: string, diagnostics: ThemeDiagnostic[], name?: string) {
    super(text, diagnostics, name);
    const errors: ParseError[] = [];
    try {
      this.#tree = parseTree(text, errors, { allowTrailingComma: true });
      if (this.#tree && errors.length === 0) this.value = getNodeValue(this.#tree);
    } catch (error) {
      // The parser recurses, and engines disagree on what a full stack throws.
      const message = `The theme is nested too deeply to read (${String(error)}).`;
      this.report('error', 'theme-syntax', message, 0);
      return;
    }
    const [first] = errors;
    if (!first) return;
    const cause = printParseErrorCode(first.error).replace(/\B[A-Z]/g, ' $&');
    const advice = cause.includes('Escape') ? ' Write a backslash twice.' : '';
    const message = `The theme is not valid JSON: ${cause.toLowerCase()}.${advice}`;
    this.report('error', 'theme-syntax', message, first.offset);
  }

  /** Reports an error at a character of the string at a path, whose escapes take more room. */
  failInText(path: Path, character: number, code: string, message: string): void {
    let offset = this.offsetOf(path);
    if (this.text[offset] === '"') offset++;
    for (let count = 0; count < character; count++) {
      if (this.text[offset] !== '\\') offset++;
      else offset += this.text[offset + 1] === 'u' ? 6 : 2;
    }
    this.report('error', code, message, offset);
  }

  protected override offsetOf(path: Path): number {
    return (this.#tree && findNodeAtLocation(this.#tree, path)?.offset) ?? 0;
  }
}
