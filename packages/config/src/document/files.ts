import { LimitExceeded, type Reporter } from '../diagnostics/reporter.js';
import type { Inputs } from '../expand/evaluator.js';
import { LIMITS } from '../limits.js';
import { decodeText } from '../text/decode.js';
import { withoutFence } from '../text/fence.js';
import { SourceFile, type Place } from '../text/source-file.js';
import type { Element } from './element.js';

export type Format = 'xml' | 'hcl' | 'yaml' | 'json';

/** How the compiler reaches the files that a config names. Paths are already resolved. */
export interface FileAccess {
  /** Rejects when the file cannot be read. */
  load?(path: string): Promise<string | Uint8Array> | string | Uint8Array;
  /** The names in a folder. Leave it out where folders cannot be listed, as on a static host. */
  list?(folder: string): Promise<string[]>;
}

const megabytes = (bytes: number): string => `${bytes / 1024 / 1024} MB`;

/** Tells the dialect from the first line that is neither blank nor a comment. */
export function detectFormat(text: string): Format {
  const start = text.slice(0, 100_000).replace(/^(?:\s+|(?:#|\/\/).*|\/\*[^]*?\*\/)*/, '');
  if (start[0] === '<') return 'xml';
  if (start[0] === '{') return 'json';
  if (/^(---|%YAML|["']?[\w-]+["']?[ \t]*:(\s|$))/.test(start)) return 'yaml';
  // XML with a stray word or a Markdown fence above it.
  return /^[^{=\n]*\n\s*<[\w?!]/.test(start) ? 'xml' : 'hcl';
}

function isHtmlPage(text: string): boolean {
  const start = text.slice(0, 2000).replace(/<\?[^>]*>|<!--[^]*?-->/g, '');
  return /^\s*<(!doctype\s+html|html(?![^>]*content=)|head|body)[\s>]/i.test(start);
}

/** Reads the files of one compile, within the limits on their size and number. */
export class Files {
  /** All that has been read, for deciding which optional code the compile needs. */
  readonly texts: string[] = [];
  #count = 0;
  #size = 0;

  constructor(
    readonly access: FileAccess & Inputs,
    private readonly reporter: Reporter,
  ) {}

  /** The top-level elements of a file, or nothing if it is no config at all. */
  async parse(
    input: string | Uint8Array,
    name?: string,
    format?: Format,
  ): Promise<Element[] | undefined> {
    const file = this.#decode(input, name);
    return file && this.#parse(file, format);
  }

  #decode(input: string | Uint8Array, name?: string): SourceFile | undefined {
    const empty = new SourceFile('', name);
    const start: Place = { origin: { position: () => empty.position(0) }, offset: 0 };
    this.#size += input.length;
    if (input.length > LIMITS.fileSize) {
      throw new LimitExceeded(
        `The file is larger than the limit of ${megabytes(LIMITS.fileSize)}.`,
        start,
      );
    }
    if (this.#size > LIMITS.totalSize) {
      throw new LimitExceeded(
        `The files add up to more than the limit of ${megabytes(LIMITS.totalSize)}.`,
        start,
      );
    }

    const { text, binary } = decodeText(input);
    const refuse = (code: string, message: string, hint: string): undefined =>
      void this.reporter.error(code, message, start, hint);
    if (binary)
      return refuse('not-text', 'This is not a text file.', 'save it as plain text in UTF-8');
    if (isHtmlPage(text)) {
      const hint = 'check the path: servers often answer a missing file or a login with a page';
      return refuse('html-page', 'This is an HTML page, not a config.', hint);
    }

    this.texts.push(text);
    return new SourceFile(withoutFence(text), name);
  }

  async #parse(file: SourceFile, format?: Format): Promise<Element[] | undefined> {
    // An empty or damaged manifest would otherwise be taken for HCL.
    if (/(^|\/)package\.json$/.test(file.name ?? '')) format ??= 'json';
    switch (format ?? detectFormat(file.text)) {
      case 'xml':
        return (await import('../xml/read-xml.js')).readXml(file, this.reporter);
      case 'hcl':
        return (await import('../hcl/read-hcl.js')).readHcl(file, this.reporter);
      case 'json':
        return (await import('../json/read-json.js')).readJson(file, this.reporter, this);
      default:
        return (await import('../yaml/read-yaml.js')).readYaml(file, this.reporter, this);
    }
  }

  /** Loads and parses a file that is named at `at`. A missing one is an error unless `optional`. */
  async read(path: string, at: Place, optional = false): Promise<Element[] | undefined> {
    const file = await this.readText(path, at, optional);
    return file && this.#parse(file);
  }

  async readText(path: string, at: Place, optional = false): Promise<SourceFile | undefined> {
    if (++this.#count > LIMITS.files) {
      throw new LimitExceeded(`The config reads more than the limit of ${LIMITS.files} files.`, at);
    }
    let input: string | Uint8Array;
    try {
      if (!this.access.load) throw new Error('no loader was given');
      input = await this.access.load(path);
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      if (!optional) this.reporter.error('missing-file', `Cannot read ${path}: ${cause}`, at);
      return undefined;
    }
    // A static host may answer a guess with its home page.
    if (optional && isHtmlPage(decodeText(input.slice(0, 4000)).text)) return undefined;
    return this.#decode(input, path);
  }
}
