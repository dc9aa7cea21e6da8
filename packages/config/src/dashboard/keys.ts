import { own } from '../values.js';

const MODIFIERS = ['Ctrl', 'Alt', 'Meta', 'Shift'];
const SYNONYMS: Record<string, string> = {
  control: 'Ctrl',
  cmd: 'Meta',
  esc: 'Escape',
  return: 'Enter',
  del: 'Delete',
  ' ': 'Space',
  up: 'ArrowUp',
  down: 'ArrowDown',
  left: 'ArrowLeft',
  right: 'ArrowRight',
};
const NAMES = [
  ...MODIFIERS,
  ...Object.values(SYNONYMS),
  ...'Tab Backspace Insert Home End PageUp PageDown'.split(' '),
  ...Array.from({ length: 12 }, (_, index) => `F${index + 1}`),
];

const nameOf = (word: string): string | undefined =>
  own(SYNONYMS, word.toLowerCase()) ??
  NAMES.find((name) => name.toLowerCase() === word.toLowerCase());

/** The one spelling of a key, such as `Ctrl+D`, `G` or `F1`, or nothing if it names none. */
export function normalizeKey(written: string): string | undefined {
  const words = written.split(/\+(?=.)/);
  const last = words.pop()!;
  const given = words.map(nameOf);
  if (!given.every((name) => name && MODIFIERS.includes(name))) return undefined;
  const modifiers = MODIFIERS.filter((name) => given.includes(name));
  const isCharacter = [...last].length === 1 && last !== ' ';
  if (!isCharacter) return nameOf(last) && [...modifiers, nameOf(last)].join('+');
  if (modifiers.length === 0) return last;
  // Shift alone only chooses the character.
  return [...(modifiers.join() === 'Shift' ? [] : modifiers), last.toUpperCase()].join('+');
}
