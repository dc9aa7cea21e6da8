import { parseColor } from '../color.js';
import type { ThemeDiagnostic } from '../model.js';

export type Path = (string | number)[];
export type JsonObject = Record<string, unknown>;

/** Nobody reads more, and placing each one scans the file. */
const MAX_WARNINGS = 50;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function textOf(value: unknown): string | undefined {
  return typeof value === 'string' && value.trim() ? value.trim() : undefined;
}

/** A parsed theme file, in any syntax, that can say where a problem is. */
export abstract class ThemeFile {
  /** `undefined` when the text could not be parsed; the diagnostics then say why. */
  value: unknown;

  /** @param name - Set for a file that another names, such as a parent theme. */
  constructor(
    protected readonly text: string,
    readonly diagnostics: ThemeDiagnostic[],
    readonly name?: string,
  ) {}

  /** Where the value at a path is written, if the syntax has lines. */
  protected abstract offsetOf(path: Path): number | undefined;

  at(path: Path): unknown {
    return path.reduce<unknown>(
      (parent, key) =>
        typeof parent === 'object' && parent && Object.hasOwn(parent, key)
          ? (parent as JsonObject)[key]
          : undefined,
      this.value,
    );
  }

  warn(path: Path, code: string, message: string): void {
    if (this.diagnostics.length < MAX_WARNINGS) {
      this.report('warning', code, message, this.offsetOf(path));
    }
  }

  fail(path: Path, code: string, message: string): undefined {
    this.report('error', code, message, this.offsetOf(path));
  }

  /** Reads the colour at a path. A bad one gets a warning and counts as absent. */
  color(path: Path, parse = parseColor): string | undefined {
    const value = this.at(path);
    if (value == null) return undefined;
    const color = typeof value === 'string' ? parse(value) : undefined;
    if (!color) {
      const message = `${JSON.stringify(value)} is not a colour, so "${path.at(-1)}" is derived.`;
      this.warn(path, 'invalid-color', message);
    }
    return color;
  }

  protected report(
    severity: ThemeDiagnostic['severity'],
    code: string,
    message: string,
    offset: number | undefined,
  ): void {
    const lines = this.text.slice(0, offset).split(/\r\n?|\n/);
    const place = offset !== undefined && { line: lines.length, column: lines.at(-1)!.length + 1 };
    const isRepeat = this.diagnostics.some(
      (other) => other.message === message && place && other.line === place.line,
    );
    if (isRepeat) return;
    const file = this.name ? { file: this.name } : {};
    this.diagnostics.push({ severity, code, message, ...file, ...place });
  }
}
