import { findNodeAtLocation, getNodeValue, parseTree, printParseErrorCode } from 'jsonc-parser';
import type { Node, ParseError } from 'jsonc-parser';
import { parseColor } from '../color.js';
import type { ThemeDiagnostic } from '../model.js';

export type Path = (string | number)[];
export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function textOf(value: unknown): string | undefined {
  return typeof value === 'string' && value.trim() ? value.trim() : undefined;
}

/** A JSON theme file, comments and trailing commas allowed, that can say where a problem is. */
export class JsonFile {
  readonly diagnostics: ThemeDiagnostic[] = [];
  /** `undefined` when the text is not JSON; the diagnostics then say why. */
  readonly value: unknown;
  readonly #tree: Node | undefined;

  constructor(private readonly text: string) {
    const errors: ParseError[] = [];
    try {
      this.#tree = parseTree(text, errors, { allowTrailingComma: true });
      if (this.#tree && errors.length === 0) this.value = getNodeValue(this.#tree);
    } catch (error) {
      // The parser recurses, and engines disagree on what a full stack throws.
      const message = `The theme is nested too deeply to read (${String(error)}).`;
      this.#report('error', 'theme-syntax', message, 0);
      return;
    }
    const [first] = errors;
    if (!first) return;
    const cause = printParseErrorCode(first.error).replace(/\B[A-Z]/g, ' $&');
    const message = `The theme is not valid JSON: ${cause.toLowerCase()}.`;
    this.#report('error', 'theme-syntax', message, first.offset);
  }

  warn(path: Path, code: string, message: string): void {
    this.#report('warning', code, message, this.#offsetOf(path));
  }

  fail(path: Path, code: string, message: string): void {
    this.#report('error', code, message, this.#offsetOf(path));
  }

  /** Reads the colour found at a path. A bad one gets a warning and counts as absent. */
  color(path: Path, value: unknown, parse = parseColor): string | undefined {
    if (value == null) return undefined;
    const color = typeof value === 'string' ? parse(value) : undefined;
    if (!color) {
      const message = `${JSON.stringify(value)} is not a colour, so "${path.at(-1)}" is derived.`;
      this.warn(path, 'invalid-color', message);
    }
    return color;
  }

  #offsetOf(path: Path): number {
    return (this.#tree && findNodeAtLocation(this.#tree, path)?.offset) ?? 0;
  }

  #report(
    severity: ThemeDiagnostic['severity'],
    code: string,
    message: string,
    offset: number,
  ): void {
    if (severity === 'warning' && this.diagnostics.length >= MAX_WARNINGS) return;
    const lines = this.text.slice(0, offset).split(/\r\n?|\n/);
    const column = lines.at(-1)!.length + 1;
    this.diagnostics.push({ severity, code, message, line: lines.length, column });
  }
}

/** Nobody reads more, and placing each one scans the file. */
const MAX_WARNINGS = 50;
