/** Longer words are not typing mistakes, and comparing them is slow. */
const LONGEST_WORD = 64;
const MOST_CANDIDATES = 500;

/** Edits between two words, where swapping two neighbours counts as one. */
function distance(from: string, to: string): number {
  let beforeLast: number[] = [];
  let last = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const replace = last[column - 1]! + Number(from[row - 1] !== to[column - 1]);
      const swapped = from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      const swap = swapped ? beforeLast[column - 2]! + 1 : Infinity;
      current[column] = Math.min(replace, swap, last[column]! + 1, current[column - 1]! + 1);
    }
    [beforeLast, last] = [last, current];
  }
  return last[to.length]!;
}

/** The candidate that `word` is most likely a misspelling of. */
export function closest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > LONGEST_WORD) return undefined;
  let best: string | undefined;
  let fewest = Math.max(2, Math.floor(word.length / 3) + 1);
  let compared = 0;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= fewest) continue;
    if (++compared > MOST_CANDIDATES) break;
    const edits = distance(word.toLowerCase(), candidate.toLowerCase());
    if (edits < fewest) [best, fewest] = [candidate, edits];
  }
  return best;
}

/** A hint that names the nearest candidate, or all of them when they are few. */
export function suggest(word: string, candidates: Iterable<string>): string | undefined {
  const names = [...candidates];
  const nearest = closest(word, names) ?? names.find((name) => name.startsWith(`${word}-`));
  if (nearest) return `did you mean \`${nearest}\`?`;
  if (names.length === 0 || names.length > 12) return undefined;
  return `choose from ${names.map((name) => `\`${name}\``).join(', ')}`;
}
