import type { Catalogue } from '../catalogue/catalogue.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { componentNames } from '../document/component-names.js';
import { literalOf, type Element } from '../document/element.js';
import type { Files } from '../document/files.js';
import type { Document } from '../document/gather.js';
import type { Template } from '../expand/templates.js';
import { resolvePath } from '../text/paths.js';
import { positionOf, type Place } from '../text/source-file.js';
import { kebabCase, own } from '../values.js';
import { readComponentFile } from './component-file.js';

class Importer {
  readonly components = new Map<string, Template>();
  /** Folders that cannot be listed. A tag is looked for in them by name. */
  readonly #unlisted: { folder: string; at: Place }[] = [];

  constructor(
    private readonly document: Document,
    private readonly files: Files,
    private readonly catalogue: Catalogue,
    private readonly reporter: Reporter,
  ) {}

  async add(element: Element): Promise<void> {
    const { name, at } = element;
    const written =
      name === 'import'
        ? (literalOf(element, 'src') ?? literalOf(element, 'href'))
        : literalOf(element, 'dir');
    if (!written) {
      this.reporter.error(
        'missing-attribute',
        `\`${name}\` needs \`${name === 'import' ? 'src' : 'dir'}\`.`,
        at,
      );
      return;
    }
    const path = resolvePath(written, positionOf(at).file).replace(/\/$/, '') || '.';
    if (name === 'import') await this.#import(path, at, literalOf(element, 'as'));
    else if (this.files.access.list) await this.#importFolder(path, at);
    else this.#unlisted.push({ folder: path, at });
  }

  /** Fetches a file for each unknown tag, and again for the tags that those files use. */
  async guessFiles(): Promise<void> {
    const tried = new Set<string>();
    for (let tags; (tags = this.#unknownTags(tried)).length > 0;) {
      for (const tag of tags) tried.add(tag);
      for (const { folder, at } of this.#unlisted) {
        const missing = tags.filter((tag) => !this.components.has(tag));
        await Promise.all(
          missing.map((tag) => this.#import(`${folder}/${kebabCase(tag)}.nemo`, at, tag, true)),
        );
      }
    }
  }

  #unknownTags(tried: Set<string>): string[] {
    const bodies = [...this.components.values()].map(({ body }) => body);
    const isKnown = (tag: string): boolean =>
      tried.has(tag) || this.components.has(tag) || own(this.catalogue, tag) !== undefined;
    return componentNames(this.document, bodies).filter(
      (tag) => /^\w+$/.test(tag) && !isKnown(tag),
    );
  }

  async #importFolder(folder: string, at: Place): Promise<void> {
    let names: string[];
    try {
      names = await this.files.access.list!(folder);
    } catch (error) {
      this.reporter.error('missing-file', `Cannot read ${folder}: ${(error as Error).message}`, at);
      return;
    }
    const entry = positionOf(at).file;
    for (const name of names.filter((file) => /^[^.].*\.nemo$/.test(file)).sort()) {
      const path = resolvePath(`${folder}/${name}`);
      if (path !== entry) await this.#import(path, at);
    }
  }

  async #import(path: string, at: Place, alias?: string, optional = false): Promise<void> {
    const elements = await this.files.read(path, at, optional);
    const stem = path.replace(/^.*\/|\.\w+$/g, '');
    const file = elements && readComponentFile(elements, { alias, stem }, at, this.reporter);
    if (!file) return;
    this.components.set(file.tag, file.template);
    if (file.script) this.document.scripts.push(file.script);
  }
}

/** Loads the `.nemo` components that a document imports, and adds their scripts to it. */
export async function importComponents(
  document: Document,
  files: Files,
  catalogue: Catalogue,
  reporter: Reporter,
): Promise<Map<string, Template>> {
  const importer = new Importer(document, files, catalogue, reporter);
  for (const element of document.imports) await importer.add(element);
  await importer.guessFiles();
  return importer.components;
}
