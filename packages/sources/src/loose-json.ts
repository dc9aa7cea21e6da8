import type { Json } from '@nemo-web/config';
import { createScanner, printParseErrorCode, visit } from 'jsonc-parser';

const NOT_FINITE = /^(NaN|-?Infinity)/;

/** Blanks comments, trailing commas and no-break spaces, and replaces what Python writes for no number. */
function tidy(text: string, replaceNumber: (written: string) => string): string {
  const scanner = createScanner(text);
  const pieces: string[] = [];
  let copied = 0;
  const replace = (from: number, to: number, replacement: string): void => {
    pieces.push(text.slice(copied, from), replacement);
    scanner.setPosition((copied = to));
  };

  let comma: number | undefined;
  const trailingCommas: number[] = [];
  let growth = 0;
  let previous = '[';
  for (scanner.scan(); scanner.getTokenOffset() < text.length; scanner.scan()) {
    const from = scanner.getTokenOffset();
    const to = scanner.getPosition();
    const first = text[from]!;
    if (first === '\u00a0') {
      replace(from, from + 1, ' ');
    } else if (first === '/' && to > from + 1 && !scanner.getTokenError()) {
      replace(from, to, text.slice(from, to).replace(/./g, ' '));
    } else if (first > ' ') {
      if (comma !== undefined && ']}'.includes(first)) trailingCommas.push(comma);
      comma = first === ',' && !'[{'.includes(previous) ? from + growth : undefined;
      previous = first;
      const written = 'NI-'.includes(first) && NOT_FINITE.exec(text.slice(from, from + 9))?.[0];
      if (!written) continue;
      const replacement = replaceNumber(written);
      replace(from, from + written.length, replacement);
      growth += replacement.length - written.length;
    }
  }
  const whole = pieces.join('') + text.slice(copied);
  return [-1, ...trailingCommas]
    .map((at, index) => whole.slice(at + 1, trailingCommas[index]))
    .join(' ');
}

/** Throws at the first fault. Engines word theirs differently, and some give no place. */
function throwFault(text: string, firstLine: number): void {
  visit(text, {
    onError(code, offset, length, line, column) {
      const cause = printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&');
      const found = JSON.stringify(text.slice(offset, offset + Math.min(length, 20)));
      const what = offset < text.length ? `${cause.toLowerCase()} at ${found}` : 'it ends too soon';
      const isSecondValue = cause === 'End Of File Expected' && column === 0;
      const advice = isSecondValue ? '. For one value a line, use the format jsonl' : '';
      throw new Error(`line ${line + firstLine}, column ${column + 1}: ${what}${advice}`);
    },
  });
}

/** Reads JSON as people and their scripts write it, where `JSON.parse` has refused it. */
export function parseLooseJson(text: string, firstLine = 1): Json {
  if (!text.trim()) throw new Error('it is empty');
  try {
    return JSON.parse(tidy(text, () => 'null')) as Json;
  } catch (error) {
    // A stand-in of the same length keeps the columns.
    throwFault(
      tidy(text, (written) => '0'.padEnd(written.length)),
      firstLine,
    );
    throw error;
  }
}
