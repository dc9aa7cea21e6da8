/* The pieces of an XSD 1.0 document, as lines of text. */
import type { PropertyType, Schema } from '../catalogue/catalogue.js';
import { kebabCase } from '../values.js';

export type Lines = string[];

const escape = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

export function xs(
  name: string,
  attributes: Record<string, string | undefined> = {},
  ...children: Lines[]
): Lines {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escape(value)}"`,
  );
  const start = `<xs:${name}${written.join('')}`;
  const inner = children.flat().map((line) => `  ${line}`);
  return inner.length > 0 ? [`${start}>`, ...inner, `</xs:${name}>`] : [`${start}/>`];
}

export function documentation(text: string | undefined): Lines {
  if (!text) return [];
  return xs('annotation', {}, [`<xs:documentation>${escape(text)}</xs:documentation>`]);
}

export const anyOf = (...items: Lines[]): Lines =>
  xs('choice', { minOccurs: '0', maxOccurs: 'unbounded' }, ...items);

/** With `##other`, only those with a prefix, such as `n:if`. */
export const anyAttribute = (namespace = '##any'): Lines =>
  xs('anyAttribute', { namespace, processContents: 'skip' });

export const anyElements = anyOf(xs('any', { processContents: 'skip' }));

const restricted = (facet: string, values: readonly string[]): Lines =>
  xs('restriction', { base: 'xs:string' }, ...values.map((value) => xs(facet, { value })));

const NUMBER = String.raw`[+\-]?(\d+\.?\d*|\.\d+)([eE][+\-]?\d+)?`;
const PATTERNS: Record<string, string> = {
  number: `${NUMBER}(px)?`,
  length: `auto|(fit|min|max)-content|${NUMBER}(%|[a-z]{2,5})?|(calc|min|max|clamp|var)\\(.*\\)`,
  duration: String.raw`${NUMBER}|(\d+(\.\d+)?\s*[a-z]+\s*)+`,
};

/** Names the types of attributes as they are met, so that each is declared once. */
export class ValueTypes {
  readonly #choices = new Map<string, string>();
  readonly #declared: Lines[] = [
    // Any value may be left empty, or be worked out by an expression.
    xs(
      'simpleType',
      { name: 'expression' },
      restricted('pattern', ['', String.raw`[\s\S]*[$]\{[\s\S]*`]),
    ),
    ...Object.entries(PATTERNS).map(([name, pattern]) =>
      this.#union(name, restricted('pattern', [String.raw`\s*(${pattern})\s*`])),
    ),
    this.#union(
      'boolean',
      restricted('enumeration', ['true', 'false']),
      restricted('pattern', ['[01]|True|False|TRUE|FALSE']),
    ),
  ];

  get declarations(): Lines {
    return this.#declared.flat();
  }

  nameOf(type: PropertyType): string {
    if (typeof type === 'string')
      return type in PATTERNS || type === 'boolean' ? type : 'xs:string';
    const key = type.join('|');
    if (!this.#choices.has(key)) {
      const name = `choice-${this.#choices.size + 1}`;
      // An editor offers the listed spelling. The compiler also reads the others.
      const spellings = type.map((choice) =>
        choice.replace(/[a-z]|[-_]|[^\w]/gi, (character) => {
          if (/[-_]/.test(character)) return String.raw`[\-_]`;
          const cases = new Set([character.toLowerCase(), character.toUpperCase()]);
          return `[${[...cases].join('')}]`;
        }),
      );
      this.#choices.set(key, name);
      this.#declared.push(
        this.#union(
          name,
          restricted('enumeration', type),
          restricted('pattern', [spellings.join('|')]),
        ),
      );
    }
    return this.#choices.get(key)!;
  }

  attribute(name: string, type: PropertyType = 'text', description?: string): Lines {
    const attributes = { name: kebabCase(name), type: this.nameOf(type) };
    return xs('attribute', attributes, documentation(description));
  }

  /** An attribute for each property and for each of its other names. */
  attributes(schema: Schema, describe?: (property: string) => string | undefined): Lines {
    return namesOf(schema).flatMap(([name, property]) =>
      this.attribute(name, schema.properties[property], describe?.(property)),
    );
  }

  #union(name: string, ...restrictions: Lines[]): Lines {
    const members = restrictions.map((restriction) => xs('simpleType', {}, restriction));
    return xs('simpleType', { name }, xs('union', { memberTypes: 'expression' }, ...members));
  }
}

/** Each name that may be written, with the property that it sets. */
export function namesOf({ properties, aliases }: Schema): [written: string, property: string][] {
  const own = Object.keys(properties).map((name) => [name, name]);
  return Object.entries({ ...Object.fromEntries(own), ...aliases });
}
