import type { Catalogue, ComponentEntry, Schema } from '../catalogue/catalogue.js';
import { BINDING } from '../check/bindings.js';
import { commonProperties } from '../generated/basics.js';
import { kebabCase, snakeCase } from '../values.js';
import type { SchemaOptions } from './options.js';
import { documentTypes, topLevelElements, topLevelNames } from './xsd-document.js';
import {
  anyAttribute,
  anyElements,
  anyOf,
  documentation,
  namesOf,
  ValueTypes,
  xs,
  type Lines,
} from './xsd-parts.js';

/** What the compiler reads on any component. `visible` may hold a condition. */
const OF_THE_COMPILER = 'id slot template publish visible on_click n_if n_for n_key'.split(' ');
/** Their text is markup, which is not the config's own. */
const HOLD_MARKUP = ['svg', 'html'];
const LAYOUT_TYPES = ['stack', 'grid', 'split', 'tabs'];

class XsdWriter {
  readonly #types = new ValueTypes();

  constructor(
    private readonly catalogue: Catalogue,
    private readonly options: SchemaOptions,
  ) {}

  write(): Lines {
    const components = this.#componentElements();
    // Outside a layout, `settings` declares them, and is not their editor.
    const topLevel = [
      ...topLevelElements,
      xs('element', { name: 'layout', type: 'layout' }),
      ...this.#componentElements(topLevelNames),
    ];
    const content = anyOf(xs('group', { ref: 'top-level' }));
    const body = [
      xs('element', { name: 'nemo' }, xs('complexType', {}, content, anyAttribute())),
      // An included file or a view may have no `nemo` around it.
      ...topLevel,
      xs('group', { name: 'top-level' }, xs('choice', {}, ...topLevel)),
      xs('group', { name: 'components' }, xs('choice', {}, ...components)),
      ...this.#sharedParts(),
      documentTypes(this.#types),
      this.#component('layout', this.#layoutEntry()),
      ...Object.entries(this.catalogue).map(([name, entry]) =>
        this.#component(`component.${name}`, entry, name),
      ),
    ];
    const namespace = { 'xmlns:xs': 'http://www.w3.org/2001/XMLSchema' };
    return xs('schema', namespace, ...body, this.#types.declarations);
  }

  #componentElements(except: string[] = []): Lines[] {
    const types = new Map<string, string>();
    for (const name of ['component', ...(this.options.components ?? [])])
      types.set(snakeCase(name), 'open-component');
    for (const name of Object.keys(this.catalogue)) types.set(name, `component.${name}`);
    for (const name of except) types.delete(name);
    return [...types].flatMap(([name, type]) =>
      [...new Set([kebabCase(name), name])].map((tag) => xs('element', { name: tag, type })),
    );
  }

  #sharedParts(): Lines[] {
    const types = this.#types;
    const child = (name: string, ...attributes: Lines[]): Lines =>
      xs('element', { name }, xs('complexType', {}, ...attributes));
    const source = xs('attribute', { name: 'source', type: 'xs:string', use: 'required' });
    const stack = this.catalogue.stack!;
    return [
      xs(
        'group',
        { name: 'directives' },
        xs(
          'choice',
          {},
          child('binding', source, types.attributes(BINDING)),
          child('vars', anyAttribute()),
          child('slot', types.attribute('name')),
        ),
      ),
      xs(
        'attributeGroup',
        { name: 'compiler' },
        ...[...OF_THE_COMPILER, 'bind_visible'].map((name) => types.attribute(name)),
      ),
      xs(
        'attributeGroup',
        { name: 'common' },
        this.#attributes({ properties: commonProperties }, stack.tag),
      ),
      xs(
        'complexType',
        { name: 'open-component', mixed: 'true' },
        this.#children(true),
        anyAttribute(),
      ),
    ];
  }

  #layoutEntry(): ComponentEntry {
    const entries = LAYOUT_TYPES.map((name) => this.catalogue[name]!).reverse();
    const merged = (part: 'properties' | 'aliases' | 'events'): Record<string, string> =>
      Object.assign({}, ...entries.map((entry) => entry[part]));
    return {
      ...this.catalogue.stack!,
      properties: { ...merged('properties'), type: 'text' } as Schema['properties'],
      aliases: merged('aliases'),
      events: merged('events'),
    };
  }

  #children(holdsComponents: boolean): Lines {
    const groups = holdsComponents ? ['directives', 'components'] : ['directives'];
    return anyOf(...groups.map((ref) => xs('group', { ref })));
  }

  /** An attribute that sets each property, and one that binds it. */
  #attributes(schema: Schema, tag: string): Lines {
    const names = namesOf(schema).filter(([name]) => !OF_THE_COMPILER.includes(name));
    return names.flatMap(([name, property]) => [
      ...this.#types.attribute(
        name,
        schema.properties[property],
        this.options.describe?.(tag, property),
      ),
      ...this.#types.attribute(`bind_${name}`),
    ]);
  }

  #component(typeName: string, entry: ComponentEntry, name = ''): Lines {
    // A group cannot be used in part, so one that retypes a common property lists them all.
    const sharesCommon = Object.entries(commonProperties).every(
      ([property, type]) => String(entry.properties[property]) === String(type),
    );
    const isCommon = (property: string): boolean => sharesCommon && property in commonProperties;
    const attributes = namesOf(entry)
      .filter(([written]) => !isCommon(written))
      .map(([written, property]) => [written, entry.properties[property]!] as const);
    const events = Object.keys(entry.events ?? {}).filter((event) => event !== 'click');
    const holdsMarkup = HOLD_MARKUP.includes(name);
    return xs(
      'complexType',
      { name: typeName, mixed: entry.text || holdsMarkup ? 'true' : undefined },
      documentation(this.options.describe?.(entry.tag)),
      holdsMarkup ? anyElements : this.#children(entry.slots !== undefined),
      xs('attributeGroup', { ref: 'compiler' }),
      sharesCommon ? xs('attributeGroup', { ref: 'common' }) : [],
      this.#attributes({ properties: Object.fromEntries(attributes) }, entry.tag),
      // `type` replaces the tag, and `key` tells a loop's copies apart.
      ...['type', 'key', ...(name === 'footer_bar' ? ['enabled'] : [])]
        .filter((extra) => !attributes.some(([written]) => written === extra))
        .map((extra) => this.#types.attribute(extra)),
      ...events.map((event) => this.#types.attribute(`on_${event}`)),
      anyAttribute(name === 'svg' ? '##any' : '##other'),
    );
  }
}

/** An XSD 1.0 for configs in XML, with which an editor completes and checks them. */
export function toXsd(catalogue: Catalogue, options: SchemaOptions = {}): string {
  const lines = new XsdWriter(catalogue, options).write();
  return `<?xml version="1.0" encoding="UTF-8"?>\n${lines.join('\n')}\n`;
}
