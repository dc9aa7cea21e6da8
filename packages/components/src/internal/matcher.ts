/** A stretch of text, from its first offset up to its second. */
export type TextRange = [from: number, to: number];

/** One thing to look for. Both methods take time in proportion to the text's length. */
export interface Matcher {
  test(text: string): boolean;
  /** Where the text matches, in order, for marking. */
  ranges(text: string): TextRange[];
  /** False if no number could match, which spares writing each one out. */
  mayMatchNumber: boolean;
}

/** More marks than this in one piece of text tell the reader nothing. */
export const MAX_MARKS = 200;

const NUMERIC = /^[-+.\de]+$/i;

/** Finds the word as it was typed. */
export function wordMatcher(word: string, caseSensitive: boolean): Matcher {
  const literal = word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const once = new RegExp(literal, caseSensitive ? '' : 'i');
  const everywhere = new RegExp(literal, `${once.flags}g`);
  return {
    mayMatchNumber: NUMERIC.test(word) && /[\d.-]/.test(word),
    test: (text) => text.length >= word.length && once.test(text),
    ranges(text) {
      const ranges: TextRange[] = [];
      for (const { index } of text.matchAll(everywhere)) {
        if (ranges.push([index, index + word.length]) === MAX_MARKS) break;
      }
      return ranges;
    },
  };
}

/** Finds the letters in their order, with anything between them. */
export function fuzzyMatcher(letters: string, caseSensitive: boolean): Matcher {
  const fold = (text: string): string => (caseSensitive ? text : text.toLowerCase());
  const wanted = [...fold(letters)];

  function scan(text: string, found?: TextRange[]): boolean {
    const folded = fold(text);
    let from = 0;
    for (const letter of wanted) {
      const at = folded.indexOf(letter, from);
      if (at < 0) return false;
      from = at + letter.length;
      found?.push([at, from]);
    }
    return true;
  }

  return {
    mayMatchNumber: NUMERIC.test(letters),
    test: (text) => text.length >= wanted.length && scan(text),
    ranges(text) {
      const found: TextRange[] = [];
      return scan(text, found) ? found : [];
    },
  };
}
