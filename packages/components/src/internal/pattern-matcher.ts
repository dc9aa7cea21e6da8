/** Regular expressions on RE2, which never backtracks. Large, so import it on demand. */
import { RE2JS } from 're2js';
import { MAX_MARKS, type Matcher, type TextRange } from './matcher.js';

// A match costs at most the program's size times the text's length. These bound one such step.
const MAX_PATTERN_LENGTH = 500;
const MAX_PROGRAM_SIZE = 1000;
const MAX_TEXT_LENGTH = 4000;
/** Marks are found while drawing, which cannot pause, so a large program marks less text. */
const MARKING_WORK = 20_000;

/** Compiles a pattern. Throws an `Error` that says why if it is invalid or too large. */
export function patternMatcher(pattern: string, caseSensitive: boolean): Matcher {
  const tooLarge = new Error('the pattern is too large');
  if (pattern.length > MAX_PATTERN_LENGTH) throw tooLarge;
  let program: RE2JS;
  try {
    program = RE2JS.compile(pattern, caseSensitive ? 0 : RE2JS.CASE_INSENSITIVE);
  } catch (error) {
    const reason = (error as Error).message.replace(/^error parsing regexp: |\(\?i\)/g, '');
    throw new Error(reason, { cause: error });
  }
  if (program.programSize() > MAX_PROGRAM_SIZE) throw tooLarge;
  const markedLength = Math.ceil(MARKING_WORK / program.programSize());

  return {
    mayMatchNumber: true,
    test: (text) => program.test(text.slice(0, MAX_TEXT_LENGTH)),
    ranges(text) {
      const ranges: TextRange[] = [];
      const search = program.matcher(text.slice(0, markedLength));
      for (let tries = 0; tries < MAX_MARKS && search.find(); tries++) {
        if (search.end() > search.start()) ranges.push([search.start(), search.end()]);
      }
      return ranges;
    },
  };
}
