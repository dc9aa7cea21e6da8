import { isNode, parseDocument, type Document } from 'yaml';
import { isBase16, readBase16 } from './base16.js';
import type { Source, ThemeSet } from './source.js';
import { isObject, ThemeFile, type Path } from './theme-file.js';

/** A scheme is some twenty lines, and the parser is slow on large files. */
const MAX_LENGTH = 64 * 1024;

class YamlFile extends ThemeFile {
  readonly #document?: Document;

  constructor({ text, diagnostics }: Source) {
    super(text.replace(/\r\n?/g, '\n'), diagnostics);
    const refuse = (cause: string, offset = 0): void =>
      this.report('error', 'theme-syntax', `The scheme cannot be read as YAML: ${cause}.`, offset);
    try {
      if (text.length > MAX_LENGTH) throw new Error('it is larger than the limit of 64 KB');
      // With this schema every value is text: 001122 and 1e1e20 are colours, not numbers.
      this.#document = parseDocument(this.text, { schema: 'failsafe', prettyErrors: false });
      const [first] = this.#document.errors;
      if (first) refuse(first.message, first.pos[0]);
      else this.value = this.#document.toJS();
    } catch (error) {
      refuse((error as Error).message);
    }
  }

  protected override offsetOf(path: Path): number {
    const node = this.#document?.getIn(path, true);
    return (isNode(node) && node.range?.[0]) || 0;
  }
}

export function readBase16Yaml(source: Source): ThemeSet | undefined {
  const file = new YamlFile(source);
  return isObject(file.value) && isBase16(file.value) ? readBase16(file, file.value) : undefined;
}
