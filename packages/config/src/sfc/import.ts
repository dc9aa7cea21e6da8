import type { Catalogue } from '../catalogue/catalogue.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { componentNames } from '../document/component-names.js';
import { literalOf, visitElements, type Element } from '../document/element.js';
import type { Files } from '../document/files.js';
import type { Document } from '../document/gather.js';
import type { Template } from '../expand/templates.js';
import { resolvePath } from '../text/paths.js';
import { positionOf, type Place } from '../text/source-file.js';
import { kebabCase, own, snakeCase } from '../values.js';
import { readComponentFile } from './component-file.js';
import { findPackage, isPackage } from './packages.js';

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
    const alias = literalOf(element, 'as');
    if (name === 'import' && isPackage(written)) await this.#importPackage(written, at, alias);
    else if (name === 'import') await this.#import(path, at, { alias });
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
          missing.map((tag) =>
            this.#import(`${folder}/${kebabCase(tag)}.nemo`, at, { alias: tag }, true),
          ),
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

  async #importPackage(name: string, at: Place, prefix?: string): Promise<void> {
    const folder = await findPackage(name, at, this.files, this.reporter);
    const hint = "fetch it with desktop Nemo's `nemo get`, or clone it into that folder";
    const tags = folder ? await this.#importFolder(folder, at, prefix, hint) : [];
    if (!prefix) return;
    // A package's components name one another with no prefix.
    const bodies = tags.map((tag) => this.components.get(tag)!.body);
    visitElements(bodies, (element) => {
      const prefixed = snakeCase(`${prefix}_${element.name}`);
      if (tags.includes(prefixed) && !own(this.catalogue, element.name)) element.name = prefixed;
    });
  }

  /** Returns the tags that it added. */
  async #importFolder(
    folder: string,
    at: Place,
    prefix?: string,
    hint?: string,
  ): Promise<string[]> {
    let names: string[];
    try {
      names = await this.files.access.list!(folder);
    } catch (error) {
      const message = `Cannot read ${folder}: ${(error as Error).message}`;
      this.reporter.error('missing-file', message, at, hint);
      return [];
    }
    const entry = positionOf(at).file;
    const tags: string[] = [];
    for (const name of names.filter((file) => /^[^.].*\.nemo$/.test(file)).sort()) {
      const path = resolvePath(`${folder}/${name}`);
      const tag = path !== entry && (await this.#import(path, at, { prefix }));
      if (tag) tags.push(tag);
    }
    return tags;
  }

  /** Returns the tag, if the file is a component. */
  async #import(
    path: string,
    at: Place,
    names: { alias?: string; prefix?: string },
    optional = false,
  ): Promise<string | undefined> {
    const elements = await this.files.read(path, at, optional);
    const stem = path.replace(/^.*\/|\.\w+$/g, '');
    const file = elements && readComponentFile(elements, { ...names, stem }, at, this.reporter);
    if (!file) return undefined;
    this.components.set(file.tag, file.template);
    if (file.script) this.document.scripts.push(file.script);
    return file.tag;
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
