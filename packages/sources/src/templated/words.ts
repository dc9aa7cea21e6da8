import { textOf, type Piece } from '@nemo-web/config/internal/tera';
import { refuse } from '../computed.js';

export const SHELLS = /^(.*\/)?(ba|da|z|k|a)?sh$/;
/** Programs that take code as the argument after a flag. */
const INTERPRETERS =
  /^(.*\/)?((ba|da|z|k|a|fi)?sh|python[\d.]*|node|perl|ruby|php|lua|pwsh|powershell)$/;
const CODE_FLAG = /^(-\w*[ceErp]|--eval|--print|-Command)$/;
/** Programs that run the command that follows their own options. */
const LAUNCHERS = /^(.*\/)?(sudo|doas|env|exec|command|time|timeout|nohup|nice|xargs)$/;
/** Programs that join their arguments and give them to a shell. */
const JOINERS = /^(.*\/)?(eval|ssh|watch|trap|su|cmd(\.exe)?)$/;
const PLAIN = /^[\p{L}\p{N}_.:/@+=,-]*$/u;

export const isLive = ({ origin }: Piece): boolean => origin === 'live';

/** Whether the word after these names the program. */
function isProgramNext(earlier: readonly string[]): boolean {
  return earlier.every(
    (word, index) =>
      LAUNCHERS.test(word) || /^\w+=/.test(word) || (index > 0 && /^(-|\d+[smh]?$)/.test(word)),
  );
}

export function isCodeNext(earlier: readonly string[], interpreters = INTERPRETERS): boolean {
  return CODE_FLAG.test(earlier.at(-1) ?? '') && earlier.some((word) => interpreters.test(word));
}

/** Refuses a word in which live data would be more than data. `earlier` are the command's words before it. */
export function checkWord(word: readonly Piece[], earlier: readonly string[]): void {
  const values = word.filter(isLive);
  if (values.length === 0) return;
  const text = textOf(word);
  const start = textOf(word.slice(0, word.findIndex(isLive)));
  if (isProgramNext(earlier) && !/^\w+=/.test(start))
    refuse(text, 'live data cannot choose the program');
  if (/^-?$/.test(start) && text.startsWith('-') && !earlier.includes('--'))
    refuse(text, 'it would be read as an option');
  const isCode = isCodeNext(earlier) || earlier.some((other) => JOINERS.test(other));
  const odd = isCode && values.find((value) => !PLAIN.test(value.text));
  if (odd) refuse(odd.text, 'another program would read it as code');
}

/** Splits the author's text into words as a shell would. A value is never split, and ends no quote. */
export function splitWords(pieces: readonly Piece[]): Piece[][] {
  const words: Piece[][] = [];
  let word: Piece[] | undefined;
  let quote = '';
  const add = (piece: Piece): void => {
    if (!word) words.push((word = []));
    word.push(piece);
  };
  for (const piece of pieces) {
    if (piece.origin !== 'author') {
      add(piece);
      continue;
    }
    for (const [token] of piece.text.matchAll(/\\["\\\s]|[^]/gu)) {
      const isQuote = quote ? token === quote : token === '"' || token === "'";
      const isEscape = token.length > 1 && token[0] === '\\' && quote !== "'";
      if (isQuote) quote = quote ? '' : token;
      if (!quote && /^\\?\n$|^\s$/.test(token)) word = undefined;
      else add({ text: isQuote ? '' : isEscape ? token.slice(1) : token, origin: 'author' });
    }
  }
  if (quote) throw new Error('The command has a quote that is never closed.');
  return words;
}
