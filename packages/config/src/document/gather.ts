import { loadCatalogue } from '../catalogue/load.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { closest, suggest } from '../diagnostics/suggest.js';
import { resolvePath } from '../text/paths.js';
import { positionOf } from '../text/source-file.js';
import { kebabCase, own } from '../values.js';
import { createElement, literalOf, type Element } from './element.js';
import type { Files } from './files.js';

/** A config and all that it includes, sorted by kind of element. */
export interface Document {
  variables: Map<string, Element>;
  locals: Element[];
  app?: Element;
  layout?: Element;
  themes?: Element;
  scripts: Element[];
  templates: Map<string, Element>;
  /** Sources and sinks. */
  connections: Element[];
  /** `import` and `components` elements. */
  imports: Element[];
  settings: Element[];
  commands: Element[];
  extras: Element[];
}

const SINGLE = ['app', 'layout', 'themes'] as const;
const WRAPPERS: Record<string, string[]> = {
  templates: ['template'],
  data: ['source', 'sink'],
  imports: ['import', 'components'],
};
const TOP_LEVEL = [...SINGLE, ...Object.keys(WRAPPERS), 'variable', 'script', 'include'];

const fileOf = (element: Element): string | undefined => positionOf(element.at).file;

/** Later attributes win. Children that `keyOf` gives the same key are combined in place. */
function merge(
  earlier: Element,
  later: Element,
  keyOf: (child: Element) => string | undefined,
  combine: (earlier: Element, later: Element) => Element,
): Element {
  const children = [...earlier.children];
  const indexes = new Map(children.map((child, index) => [keyOf(child), index]));
  indexes.delete(undefined);
  for (const child of later.children) {
    const index = indexes.get(keyOf(child));
    if (index === undefined) children.push(child);
    else children[index] = combine(children[index]!, child);
  }
  return {
    ...earlier,
    attributes: new Map([...earlier.attributes, ...later.attributes]),
    children,
  };
}

function mergeSettings(earlier: Element, later: Element): Element {
  const keyOf = ({ name }: Element): string | undefined =>
    /^(window|theme|header_bar|footer_bar)$/.test(name) ? name : undefined;
  return merge(earlier, later, keyOf, mergeSettings);
}

function mergeLayouts(earlier: Element, later: Element): Element {
  return merge(
    earlier,
    later,
    (child) => literalOf(child, 'id'),
    (_earlier, child) => child,
  );
}

/** A `.nemo` file's `app` template is its layout, so that it merges with those of other files. */
function asLayoutIfEntry(element: Element): Element {
  const isEntry =
    element.name === 'template' &&
    fileOf(element)?.endsWith('.nemo') &&
    (literalOf(element, 'name') ?? 'app') === 'app';
  return isEntry ? createElement('layout', element.at, {}, element.children) : element;
}

class Gatherer {
  readonly document: Document = {
    variables: new Map(),
    locals: [],
    scripts: [],
    templates: new Map(),
    connections: [],
    imports: [],
    settings: [],
    commands: [],
    extras: [],
  };

  constructor(
    private readonly files: Files,
    private readonly reporter: Reporter,
  ) {}

  /** `chain` is the file that these elements are in, after those that led to it. */
  async addFile(elements: Element[], chain: string[]): Promise<void> {
    const seen = new Set<string>();
    for (const element of elements.map(asLayoutIfEntry)) {
      const single = SINGLE.find((name) => name === element.name);
      if (element.name === 'include') await this.#include(element, chain);
      else if (single) this.#addSingle(single, element, seen.has(single));
      else if (!this.#add(element)) await this.#addLoose(element);
      seen.add(element.name);
    }
  }

  async #include(element: Element, chain: string[]): Promise<void> {
    const href = literalOf(element, 'href') ?? literalOf(element, 'src');
    if (!href) {
      this.reporter.error('missing-attribute', 'An include needs an `href`.', element.at);
      return;
    }
    const path = resolvePath(href, fileOf(element));
    if (chain.includes(path)) {
      const circle = [...chain.slice(chain.indexOf(path)), path].join(' → ');
      this.reporter.error('include-cycle', `This file includes itself: ${circle}.`, element.at);
      return;
    }
    await this.addFile((await this.files.read(path, element.at)) ?? [], [...chain, path]);
  }

  #addSingle(name: (typeof SINGLE)[number], element: Element, isRepeat: boolean): void {
    const earlier = this.document[name];
    if (isRepeat)
      this.reporter.warn(
        'duplicate-element',
        `This \`${name}\` replaces the one above it.`,
        element.at,
      );
    const combine = name === 'layout' ? mergeLayouts : mergeSettings;
    this.document[name] = earlier && !isRepeat ? combine(earlier, element) : element;
  }

  /** Returns false for an element that is none of the declarations. */
  #add(element: Element): boolean {
    const { document } = this;
    const { name } = element;
    const wrapped = own(WRAPPERS, name);
    if (wrapped) {
      for (const child of element.children) {
        if (wrapped.includes(child.name)) this.#add(child);
        else this.#reportUnknown(child, wrapped);
      }
    } else if (name === 'variable' || name === 'template') {
      this.#addNamed(name === 'variable' ? document.variables : document.templates, element);
    } else if (name === 'source' || name === 'sink') {
      document.connections.push(element);
    } else if (name === 'import' || name === 'components') {
      document.imports.push(element);
    } else if (name === 'script') {
      document.scripts.push(element);
    } else if (name === 'locals') {
      document.locals.push(element);
    } else if (name === 'settings' && element.children.length > 0) {
      document.settings.push(element);
    } else if (name === 'command' && element.attributes.has('name')) {
      document.commands.push(element);
    } else {
      return false;
    }
    return true;
  }

  async #addLoose(element: Element): Promise<void> {
    const { document } = this;
    const { name } = element;
    const components = [
      'component',
      ...Object.keys(await loadCatalogue(name === 'component' ? [] : [name])),
    ];
    // A mistyped component is an error in its place, and no setting.
    const isComponent =
      components.includes(name) ||
      components.includes(closest(name, [...TOP_LEVEL, ...components]) ?? '');
    // Desktop apps may keep values for their scripts in a `settings` with no children.
    if (isComponent && name !== 'settings') {
      // A view is components with no layout around them.
      document.layout ??= createElement('layout', element.at);
      document.layout.children.push(element);
    } else {
      this.#reportUnknown(element, TOP_LEVEL);
      document.extras.push(element);
    }
  }

  #addNamed(named: Map<string, Element>, element: Element): void {
    const name = literalOf(element, 'name');
    if (!name) {
      this.reporter.error('missing-attribute', `A ${element.name} needs a \`name\`.`, element.at);
      return;
    }
    const earlier = named.get(name);
    if (earlier && earlier.at.origin === element.at.origin && fileOf(earlier) === fileOf(element)) {
      const message = `The ${element.name} \`${name}\` is declared twice. This one is used.`;
      this.reporter.warn('duplicate-name', message, element.at);
    }
    named.set(
      name,
      earlier && element.name === 'variable' ? mergeSettings(earlier, element) : element,
    );
  }

  #reportUnknown({ name, at }: Element, expected: string[]): void {
    const message = `\`${kebabCase(name)}\` has no meaning here.`;
    this.reporter.warn('unknown-element', message, at, () => suggest(name, expected));
  }
}

/** With no layout, an `app` template stands for it, or a `.nemo` entry's first of any name. */
function promoteEntryTemplate(document: Document, elements: Element[], isNemoFile: boolean): void {
  const bare = elements.filter(({ name }) => name === 'template');
  const entry =
    bare.find((template) => literalOf(template, 'name') === 'app') ?? (isNemoFile && bare[0]);
  if (!entry || document.layout) return;
  document.templates.delete(literalOf(entry, 'name') ?? 'app');
  document.layout = createElement('layout', entry.at, {}, entry.children);
}

/** Follows the includes of an entry file, and merges them into it. */
export async function gather(
  elements: Element[],
  entry: string | undefined,
  files: Files,
  reporter: Reporter,
): Promise<Document> {
  const gatherer = new Gatherer(files, reporter);
  await gatherer.addFile(elements, entry ? [resolvePath(entry)] : []);
  promoteEntryTemplate(gatherer.document, elements, entry?.endsWith('.nemo') ?? false);
  return gatherer.document;
}

/** Every element of a document that may hold expressions or components. */
export function elementsOf(document: Document): Element[] {
  const { variables, templates, imports: _imports, ...rest } = document;
  return [...variables.values(), ...templates.values(), ...Object.values(rest).flat(1)];
}
