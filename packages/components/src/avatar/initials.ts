const letters = new Intl.Segmenter(undefined, { granularity: 'grapheme' });

/** The first letters of a name's first and last words. Of an address, only the part before `@`. */
export function initialsOf(name: string): string {
  const words = name
    .replace(/(?<=\S)@.*/, '')
    .split(/[\s._@()-]+/)
    .filter(Boolean);
  return [words[0], words.length > 1 ? words.at(-1) : undefined]
    .map((word = '') => letters.segment(word).containing(0)?.segment ?? '')
    .join('')
    .toLocaleUpperCase();
}
