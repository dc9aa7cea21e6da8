import { propertyName, type ComponentEntry, type Schema } from '../catalogue/catalogue.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { closest, suggest } from '../diagnostics/suggest.js';
import type { Evaluated, Field } from '../expand/draft.js';
import { pathOf, pathsRead } from '../expression/ast.js';
import type { BindingSpec, ConnectionSpec, PathBinding } from '../spec.js';
import { positionOf, type Place } from '../text/source-file.js';
import { kebabCase, splitPath, STORE_ROOTS, toText } from '../values.js';
import { readSettings } from './fields.js';
import type { checkShape } from './message-shapes.js';

export const BINDING: Schema = {
  properties: { target: 'text', transform: 'text', mode: ['one_way', 'two_way', 'one_time'] },
};

/** Checks the bindings of components against the catalogue and the declared sources. */
export class BindingChecker {
  readonly #sources: Map<string, ConnectionSpec>;

  constructor(
    sources: readonly ConnectionSpec[],
    private readonly reporter: Reporter,
    private readonly roots: readonly string[],
    private readonly shapes?: { checkShape: typeof checkShape },
  ) {
    this.#sources = new Map(sources.map((source) => [source.name, source]));
  }

  declare(source: ConnectionSpec): void {
    this.#sources.set(source.name, source);
  }

  /** A `<binding>` element. `items` are the names of the live loops around it. */
  element(
    binding: Evaluated,
    entry: ComponentEntry | undefined,
    items: readonly string[],
  ): BindingSpec | undefined {
    const fields = new Map(binding.fields);
    const source = fields.get('source');
    fields.delete('source');
    const { target, transform, mode } = readSettings(
      { ...binding, fields },
      BINDING,
      this.reporter,
    );
    const property = (target as string | undefined) ?? entry?.text;
    if (!source || !property) {
      this.reporter.error(
        'missing-attribute',
        `A binding needs a \`${source ? 'target' : 'source'}\`.`,
        binding.at,
      );
      return undefined;
    }
    const spec = this.attribute(
      property,
      { ...source, at: binding.at },
      entry,
      items,
      Boolean(transform),
    ) as PathBinding | undefined;
    if (!spec?.source) return spec;
    if (toText(transform).trim()) spec.transform = toText(transform).trim();
    if (mode && mode !== 'one_way') spec.mode = mode as PathBinding['mode'];
    return spec;
  }

  /** A `bind-` attribute, whose value names a path. */
  attribute(
    written: string,
    field: Field,
    entry: ComponentEntry | undefined,
    items: readonly string[],
    isTransformed = false,
  ): BindingSpec | undefined {
    const target = propertyName(entry, written) ?? written;
    if (entry && !propertyName(entry, written)) {
      const hint = suggest(kebabCase(written), Object.keys(entry.properties).map(kebabCase));
      this.reporter.warn(
        'unknown-property',
        `There is no property \`${kebabCase(written)}\` to bind.`,
        field.at,
        hint,
      );
    }
    // What a transform gives the element is not known here.
    const receiver = isTransformed ? undefined : entry;
    if (field.live) return this.live(target, field, receiver, items);
    if (field.error) return undefined;
    const source = toText(field.value ?? '').trim();
    if (source) return this.#path(target, source, field.at, receiver, items);
    this.reporter.warn(
      'invalid-value',
      'This binding names no path.',
      field.at,
      'write one such as `data.name`',
    );
    return undefined;
  }

  /** A property whose value is an expression over live data. */
  live(
    target: string,
    { live, at }: Field,
    entry: ComponentEntry | undefined,
    items: readonly string[],
  ): BindingSpec {
    const path = pathOf(live!);
    if (path?.every((key) => /^[\w-]+$/.test(key)))
      return this.#path(target, path.join('.'), at, entry, items);
    for (const keys of pathsRead(live!)) if (!items.includes(keys[0]!)) this.#checkSource(keys, at);
    return { target, expression: live!, at: positionOf(at) };
  }

  #path(
    target: string,
    written: string,
    at: Place,
    entry: ComponentEntry | undefined,
    items: readonly string[],
  ): PathBinding {
    const [first = ''] = splitPath(written);
    const source =
      items.includes(first) || this.roots.includes(first) ? written : `data.${written}`;
    const tag = target === 'data' ? entry?.tag : undefined;
    if (!items.includes(first)) this.#checkSource(splitPath(source), at, tag);
    return { target, source, at: positionOf(at) };
  }

  #checkSource([root, name, ...keys]: string[], at: Place, tag?: string): void {
    if (name === undefined || !STORE_ROOTS.includes(root!)) return;
    const source = this.#sources.get(name);
    if (source) {
      if (root === 'data') this.shapes?.checkShape({ source, keys, tag, at }, this.reporter);
      if (root !== 'history' || source.options.history) return;
      this.reporter.warn(
        'no-history',
        `The source \`${name}\` keeps no history.`,
        at,
        'give it `history="100"`',
      );
      return;
    }
    // Scripts and the page write under `data` too, so only a near miss is worth a word there.
    const nearest = name.length > 3 ? closest(name, this.#sources.keys()) : undefined;
    if (nearest || root === 'history' || root === 'status') {
      this.reporter.warn(
        'unknown-source',
        `No source is named \`${name}\`.`,
        at,
        suggest(name, this.#sources.keys()),
      );
    }
  }
}
