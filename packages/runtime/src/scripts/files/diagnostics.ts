import type { Diagnostic } from '@nemo-web/config';
import { formatPosition } from '@nemo-web/config/internal';
import type { ScriptError } from '@nemo-web/script';

/** Endless recursion has sixty-four calls to tell of. */
const CALLS_SHOWN = 4;

const FEATURE_OF =
  /^Function not found: (?:(open_file|path|cwd)|(envs?|set_env)|(mean|median|std)) /;

function hintFor({ message, callStack }: ScriptError): string | undefined {
  const [, files, system, science] = FEATURE_OF.exec(message) ?? [];
  const feature = (files && 'file-io') ?? (system && 'system') ?? (science && 'science');
  if (feature) return `this function needs <script features="${feature}">`;
  const calls = callStack.slice(0, CALLS_SHOWN).map(({ name, script, line, column }) => {
    const callee = name.startsWith('anon$') ? 'a closure' : `\`${name}\``;
    return `in ${callee}, called at ${formatPosition({ file: script || undefined, line, column })}`;
  });
  return calls.join('; ') || undefined;
}

/** A script's error as a diagnostic. `subject` says what was running. */
export function describeError(error: ScriptError, subject?: string): Diagnostic {
  const { rootKind, message, script, line, column } = error;
  const hint = hintFor(error);
  return {
    severity: 'error',
    code: rootKind === 'Parse' ? 'script-syntax' : 'script-error',
    message: subject ? `${subject} failed: ${message}` : message,
    ...(hint && { hint }),
    ...(script && { file: script }),
    ...(line > 0 && { line, column }),
  };
}

/** The line at a position, and under it a caret. */
export function excerptOf(text: string, line: number, column: number): string {
  const start = Math.max(0, column - 60);
  const shown = [...(text.split('\n')[line - 1] ?? '')].slice(start, start + 100).join('');
  return `${shown.replaceAll('\t', ' ')}\n${' '.repeat(column - 1 - start)}^`;
}
