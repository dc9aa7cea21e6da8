import { parseBinaryPlist } from './binary-plist.js';
import type { Source } from './source.js';
import { isObject, ThemeFile, type JsonObject, type Path } from './theme-file.js';

/** A comment, a declaration, or a tag with the text that follows it. */
const MARKUP = /<!--[^]*?(?:-->|$)|<[?!][^<>]*>|<(\/?)([a-z]+)\b[^<>]*?(\/?)>([^<]*)/g;

interface Open {
  tag: string;
  container?: JsonObject | unknown[];
  /** In a dictionary, the key that the next value belongs to. */
  key?: string;
}

function valueOf(tag: string, text: string): unknown {
  if (tag === 'dict') return Object.create(null);
  if (tag === 'array') return [];
  if (tag === 'real' || tag === 'integer') return text ? Number(text) : NaN;
  return text;
}

/** An Apple property list, XML or binary. */
export class PlistFile extends ThemeFile {
  /** Where each key of the outermost dictionary is. */
  readonly #offsets = new Map<unknown, number>();

  constructor({ input, text, diagnostics }: Source) {
    super(text, diagnostics);
    if (!text.startsWith('bplist')) {
      this.#parseXml();
      return;
    }
    try {
      if (typeof input === 'string') throw new Error('it was read as text, not as bytes');
      this.value = parseBinaryPlist(input);
    } catch (error) {
      const cause = error instanceof RangeError ? 'it is cut short' : (error as Error).message;
      this.fail([], 'theme-syntax', `The binary property list cannot be read: ${cause}.`);
    }
  }

  protected override offsetOf([key]: Path): number | undefined {
    return this.#offsets.get(key);
  }

  #parseXml(): void {
    const roots: unknown[] = [];
    const open: Open[] = [{ tag: '', container: roots }];
    const refuse = (cause: string, offset: number): void =>
      this.report('error', 'theme-syntax', `The property list is not valid: ${cause}.`, offset);

    for (const match of this.text.matchAll(MARKUP)) {
      const [, isEnd, tag, isEmpty, after = ''] = match;
      if (!tag || tag === 'plist') continue;
      const parent = open.at(-1)!;
      if (isEnd && parent.tag === tag) {
        open.pop();
        continue;
      }
      if (isEnd || !parent.container) {
        const cause = parent.tag ? `</${parent.tag}> is missing` : `</${tag}> closes nothing`;
        return refuse(cause, match.index);
      }

      const value = valueOf(tag, isEmpty ? '' : after.trim());
      if (tag === 'key') {
        parent.key = value as string;
        if (open.length === 2) this.#offsets.set(value, match.index);
      } else if (!isObject(parent.container)) {
        parent.container.push(value);
      } else if (parent.key === undefined) {
        return refuse(`this <${tag}> has no <key> before it`, match.index);
      } else {
        parent.container[parent.key] = value;
        parent.key = undefined;
      }
      const container = typeof value === 'object' ? (value as Open['container']) : undefined;
      if (!isEmpty) open.push({ tag, container });
    }
    if (open.length > 1) return refuse(`</${open.at(-1)!.tag}> is missing`, this.text.length);
    this.value = roots[0];
  }
}
