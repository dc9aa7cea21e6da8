import { own } from '../values.js';

const NAMED: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

function characterOf(name: string): string | undefined {
  if (name[0] !== '#') return own(NAMED, name);
  const code = Number(name.replace('#', '0'));
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}

/** Decodes XML's five named entities and the numeric ones. Anything else stays as written. */
export function decodeEntities(
  text: string,
  onUnknown?: (written: string, index: number) => void,
): string {
  if (!text.includes('&')) return text;
  // `replace` would first collect all matches, and there may be millions.
  let decoded = '';
  let copied = 0;
  for (const { 0: written, 1: name, index } of text.matchAll(/&(?:(#?\w{1,32});)?/g)) {
    const character = name && characterOf(name);
    if (character) {
      decoded += text.slice(copied, index) + character;
      copied = index + written.length;
    } else {
      onUnknown?.(written, index);
    }
  }
  return decoded + text.slice(copied);
}
