/** A place in a file. Lines and columns count from 1. */
export interface Position {
  file?: string;
  line?: number;
  column?: number;
}

export interface Diagnostic extends Position {
  severity: 'error' | 'warning';
  /** A stable name for this kind of problem, such as `unknown-component`. */
  code: string;
  message: string;
  /** A likely fix. */
  hint?: string;
  /** The line at fault, and under it a line with a caret. */
  excerpt?: string;
}

/** `app.xml:3:5`, or as much of it as is known. */
export function formatPosition({ file, line, column }: Position): string {
  return [file, line, column].filter((part) => part !== undefined).join(':');
}

/** A diagnostic as plain text, for a terminal, a log or a language model. */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { severity, code, message, excerpt, hint } = diagnostic;
  const position = formatPosition(diagnostic);
  const lines = [`${position && `${position}: `}${severity} ${code}: ${message}`];
  if (excerpt) lines.push(...excerpt.split('\n').map((line) => `    ${line}`));
  if (hint) lines.push(`  hint: ${hint}`);
  return lines.join('\n');
}
