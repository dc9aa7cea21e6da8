import { LIMITS } from '../limits.js';
import { positionOf, type Place } from '../text/source-file.js';
import type { Diagnostic } from './diagnostic.js';

/** A hint, or a function that makes one only if the diagnostic is kept. */
type Hint = string | undefined | (() => string | undefined);

/** Ends a compile that has passed a limit. */
export class LimitExceeded extends Error {
  constructor(
    message: string,
    public at?: Place,
  ) {
    super(message);
  }
}

export function tooDeep(at?: Place): LimitExceeded {
  return new LimitExceeded(`The nesting is deeper than the limit of ${LIMITS.nesting} levels.`, at);
}

export function tooMany(things: string, limit: number, at?: Place): LimitExceeded {
  const figure = limit.toLocaleString('en');
  return new LimitExceeded(`The config has more than the limit of ${figure} ${things}.`, at);
}

export function tooManyNodes(at: Place): LimitExceeded {
  return tooMany('components', LIMITS.nodes, at);
}

const keyOf = ({ file, line, column, message }: Diagnostic): string =>
  `${file}:${line}:${column}:${message}`;

/** Collects the diagnostics of one compile. A problem in a template is reported once. */
export class Reporter {
  readonly #found = new Map<string, Diagnostic>();
  /** Earlier diagnostics by message, which a second check of the same app would only repeat. */
  readonly #carried = new Map<string, Diagnostic>();
  #leftOut?: Diagnostic;
  #errorsLeftOut = 0;

  error(code: string, message: string, at?: Place, hint?: Hint): Diagnostic {
    return this.#add('error', code, message, at, hint);
  }

  warn(code: string, message: string, at?: Place, hint?: Hint): Diagnostic {
    return this.#add('warning', code, message, at, hint);
  }

  /** Keeps what was found when a stored spec was compiled. */
  carryOver(diagnostics: Diagnostic[]): void {
    for (const diagnostic of diagnostics.slice(0, LIMITS.diagnostics)) {
      this.#carried.set(diagnostic.message, diagnostic);
      this.#found.set(keyOf(diagnostic), diagnostic);
    }
  }

  /** All diagnostics, by file and then by position. */
  get diagnostics(): Diagnostic[] {
    const all = [...this.#found.values()];
    const files = [...new Set(all.map(({ file }) => file))];
    all.sort(
      (a, b) =>
        files.indexOf(a.file) - files.indexOf(b.file) ||
        (a.line ?? 0) - (b.line ?? 0) ||
        (a.column ?? 0) - (b.column ?? 0),
    );
    return this.#leftOut ? [...all, this.#leftOut] : all;
  }

  #add(
    severity: Diagnostic['severity'],
    code: string,
    message: string,
    at: Place | undefined,
    hint: Hint,
  ): Diagnostic {
    const diagnostic: Diagnostic = { severity, code, message, ...(at && positionOf(at)) };
    const key = keyOf(diagnostic);
    const earlier = this.#found.get(key) ?? this.#carried.get(message);
    if (earlier) return earlier;

    if (this.#found.size >= LIMITS.diagnostics && code !== 'limit') {
      this.#leftOut ??= { severity, code: 'limit', message: 'More problems are not listed.' };
      if (severity !== 'error') return diagnostic;
      this.#leftOut.severity = severity;
      if (++this.#errorsLeftOut > LIMITS.errors) throw tooMany('errors', LIMITS.errors, at);
      return diagnostic;
    }
    const hintText = typeof hint === 'function' ? hint() : hint;
    if (hintText) diagnostic.hint = hintText;
    const excerpt = at?.origin.excerpt?.(at.offset);
    if (excerpt) diagnostic.excerpt = excerpt;
    this.#found.set(key, diagnostic);
    return diagnostic;
  }
}
