import { isRecord, toList, toText } from '../internal/values.js';

export interface PaletteCommand {
  /** What `nemo-run` reports. Unset, it is the title. */
  id?: string;
  title: string;
  subtitle?: string;
  description?: string;
  /** The name of an icon, or a picture's URL. */
  icon?: string;
  /** More words that find it. */
  keywords?: string[];
  disabled?: boolean;
}

/** Case and accents do not count. */
const fold = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

/** Reads a list whose entries may be plain titles, or of the wrong type. */
export function toCommands(given: readonly unknown[] | undefined): PaletteCommand[] {
  return toList(given).flatMap((entry) => {
    const fields = isRecord(entry) ? entry : { title: entry };
    const title = toText(fields.title ?? fields.label ?? fields.id);
    return title ? { ...fields, id: toText(fields.id ?? title), title } : [];
  });
}

function hasLettersInOrder(text: string, word: string): boolean {
  let from = 0;
  return [...word].every((letter) => (from = text.indexOf(letter, from) + 1) > 0);
}

/** How well one word of the query fits: 0 is not at all. */
function fit(word: string, title: string, rest: string): number {
  if (title.startsWith(word)) return 5;
  if (title.includes(` ${word}`)) return 4;
  if (title.includes(word)) return 3;
  if (rest.includes(word)) return 2;
  return hasLettersInOrder(title, word) ? 1 : 0;
}

/** The commands that fit every word of the query, the best first and equals in their own order. */
export function rank(commands: PaletteCommand[], query: string): PaletteCommand[] {
  const words = fold(query).split(/\s+/).filter(Boolean);
  if (words.length === 0) return commands;
  return commands
    .flatMap((command) => {
      const title = fold(command.title);
      const rest = fold(
        [command.subtitle, command.description, command.keywords].map(toText).join(' '),
      );
      const fits = words.map((word) => fit(word, title, rest));
      return fits.includes(0) ? [] : { command, score: fits.reduce((sum, each) => sum + each) };
    })
    .sort((a, b) => b.score - a.score)
    .map(({ command }) => command);
}
