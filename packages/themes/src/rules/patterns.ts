/** Patterns run on RE2, which never backtracks. It is large, so import this on demand. */
import { RE2JS } from 're2js';
import { MatcherError } from './matcher.js';

// A match costs at most the program's size times the text's length.
const MAX_PATTERN_LENGTH = 500;
const MAX_PROGRAM_SIZE = 1000;
const MAX_TEXT_LENGTH = 1000;

export function compilePattern(pattern: string, offset: number): (text: string) => boolean {
  const tooLarge = new MatcherError(
    `the pattern is too large: the limit is ${MAX_PATTERN_LENGTH} characters and ${MAX_PROGRAM_SIZE} instructions`,
    offset,
  );
  if (pattern.length > MAX_PATTERN_LENGTH) throw tooLarge;
  let program: RE2JS;
  try {
    program = RE2JS.compile(RE2JS.translateRegExp(pattern));
  } catch (error) {
    const cause = /\(\?<?[=!]|\\[1-9]/.test(pattern)
      ? 'look-around and back-references are not supported; use "and" and "not"'
      : (error as Error).message.replace('error parsing regexp: ', '');
    throw new MatcherError(`the pattern is not valid: ${cause}`, offset);
  }
  if (program.programSize() > MAX_PROGRAM_SIZE) throw tooLarge;
  return (text) => program.test(text.slice(0, MAX_TEXT_LENGTH));
}
