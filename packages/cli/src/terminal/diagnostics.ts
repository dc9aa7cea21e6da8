import { WriteStream } from 'node:tty';
import { formatDiagnostic, type Diagnostic } from '@nemo-web/config';
import picocolors from 'picocolors';

export const hasErrors = (diagnostics: readonly Diagnostic[]): boolean =>
  diagnostics.some(({ severity }) => severity === 'error');

/** Node's own rules cover `NO_COLOR` and `TERM`. `FORCE_COLOR` also reaches a pipe, as in CI. */
function wantsColor(stream: NodeJS.WriteStream): boolean {
  return Boolean(stream.isTTY || process.env.FORCE_COLOR) && WriteStream.prototype.hasColors();
}

/** Prints diagnostics, in colour if `stream` is a terminal that wants it. */
export function printDiagnostics(
  diagnostics: readonly Diagnostic[],
  stream: NodeJS.WriteStream = process.stderr,
): void {
  const colors = picocolors.createColors(wantsColor(stream));
  for (const diagnostic of diagnostics) {
    const { severity, code } = diagnostic;
    const label = `${severity} ${code}:`;
    const paint = severity === 'error' ? colors.red : colors.yellow;
    // A config's text must not be able to drive the terminal.
    const text = formatDiagnostic(diagnostic).replace(/[^\P{Cc}\n]/gu, ' ');
    stream.write(`${text.replace(label, () => paint(label))}\n\n`);
  }
}

export function summarize(diagnostics: readonly Diagnostic[]): string {
  const count = (severity: string): string => {
    const amount = diagnostics.filter((diagnostic) => diagnostic.severity === severity).length;
    return `${amount} ${severity}${amount === 1 ? '' : 's'}`;
  };
  return diagnostics.length === 0 ? 'No problems.' : `${count('error')}, ${count('warning')}.`;
}
