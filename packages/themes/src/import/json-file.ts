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
    const message = `The theme is not valid JSON: ${cause.toLowerCase()}.`;
    this.report('error', 'theme-syntax', message, first.offset);
  }

  protected override offsetOf(path: Path): number {
    return (this.#tree && findNodeAtLocation(this.#tree, path)?.offset) ?? 0;
  }
}
