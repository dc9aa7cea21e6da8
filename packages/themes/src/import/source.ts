import type { Scheme, ThemeDiagnostic } from '../model.js';
import type { Mode } from '../tokens/index.js';

export interface Variant {
  mode: Mode;
  scheme: Scheme;
}

/** What an importer finds in a file. The first variant of each mode is that mode's default. */
export interface ThemeSet {
  name: string | undefined;
  variants: Variant[];
  /** The mode to start in, where the file says. */
  mode?: Mode;
}

/** A file to import, and the way to the files that it builds on. */
export interface Source {
  input: string | Uint8Array;
  text: string;
  diagnostics: ThemeDiagnostic[];
  /** Opens a file named by the theme, or by the neighbour called `from`. */
  neighbour(path: string, from?: string): { name: string; text: string } | undefined;
}

/** Reads one syntax. Returns nothing after an error, or if the file is in none of its formats. */
export type Reader = (source: Source) => ThemeSet | undefined;

export type Syntax = 'plist' | 'json' | 'toml' | 'yaml' | 'css';

/** Real theme files stay under 200 kB. */
export const MAX_SIZE = 1024 * 1024;

/** How many files one theme may build on. Real chains have three at most. */
export const MAX_ANCESTORS = 8;

function decodeBytes(input: string | Uint8Array): string {
  if (typeof input === 'string') return input.replace(/^\uFEFF/, '');
  const [first, second] = input;
  if (first === 0xff || second === 0) return new TextDecoder('utf-16le').decode(input);
  if (first === 0xfe || first === 0) return new TextDecoder('utf-16be').decode(input);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(input);
  } catch {
    // Only names and comments can be affected, and old editors saved those in this encoding.
    // Without `stream`, some Node releases decode it as plain Latin-1.
    return new TextDecoder('windows-1252').decode(input, { stream: true });
  }
}

/** The text, without what pasting from a page or a chat adds. Every line stays where it was. */
export function decode(input: string | Uint8Array): string {
  const text = decodeBytes(input).replaceAll('\u00A0', ' ').replace(/\r\n?/g, '\n');
  return text.startsWith('```') ? text.replace(/^```.*/gm, '') : text;
}

/** The text after its leading blanks and C-style comments. */
function afterComments(text: string): string {
  const blank = /\s+|\/\/.*|\/\*[^]*?\*\//y;
  let start = 0;
  while (blank.test(text)) start = blank.lastIndex;
  return text.slice(start);
}

export function syntaxOf(text: string): Syntax | undefined {
  const start = afterComments(text);
  if (text.startsWith('bplist')) return 'plist';
  if (start.startsWith('<')) return /<(plist|dict)\b/.test(text) ? 'plist' : undefined;
  if (start.startsWith('{')) return 'json';
  if (/^[ \t]*(\[[ \t]*(meta|colors)\b|(meta|colors)[\w.]*[ \t]*=)/m.test(text)) return 'toml';
  if (/^[ \t]*["']?base0[\da-f]["']?[ \t]*:/im.test(text)) return 'yaml';
  return /--json-|\.json-/.test(text) ? 'css' : undefined;
}
