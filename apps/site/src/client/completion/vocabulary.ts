// What may be written where, from the catalogue and the JSON Schema.
import { own, snakeCase, type Catalogue, type PropertyType } from '@nemo-web/config';
import { toJsonSchema, writableCatalogue } from '@nemo-web/config/schema';

/** A name in snake case, with the values that it takes if they are few. */
export interface Word {
  name: string;
  detail?: string;
  values?: readonly string[];
  /** Every component has it, so it is listed after those of this one. */
  isCommon?: boolean;
}

export interface Suggestions {
  /** What has been typed of the word. */
  typed: string;
  words: (Word & { insert?: string })[];
}

export interface SchemaNode {
  $ref?: string;
  type?: string | string[];
  const?: string;
  enum?: string[];
  examples?: string[];
  properties?: Record<string, SchemaNode>;
  additionalProperties?: SchemaNode | boolean;
  items?: SchemaNode;
  allOf?: SchemaNode[];
  anyOf?: SchemaNode[];
  if?: SchemaNode;
  then?: SchemaNode;
  else?: SchemaNode;
}

export const wordsFor = (names: readonly string[] = []): Word[] => names.map((name) => ({ name }));
const split = (names: string): Word[] => wordsFor(names.split(' '));
const BOOLEANS = ['true', 'false'];

/** The elements around the components. Each has attributes, and may hold others. */
const FRAME: Record<string, [attributes: Word[], children?: string[]]> = {
  nemo: [[], ['app', 'data', 'layout', 'script', 'templates', 'variable']],
  app: [split('title'), ['window', 'theme']],
  window: [split('title width height'), ['header_bar', 'footer_bar']],
  theme: [[{ name: 'name' }, { name: 'mode', values: ['light', 'dark', 'system'] }], ['extend']],
  data: [[], ['source', 'sink']],
  templates: [[], ['template']],
  template: [split('name')],
  script: [split('src on_load'), []],
  variable: [
    [...split('name default'), { name: 'type', values: ['string', 'int', 'float', 'bool'] }],
    [],
  ],
  binding: [
    [
      ...split('source target transform'),
      { name: 'mode', values: ['one_way', 'two_way', 'one_time'] },
    ],
    [],
  ],
};

function propertyWord(name: string, type: PropertyType): Word {
  if (typeof type !== 'string') return { name, detail: 'choice', values: type };
  return { name, detail: type, values: type === 'boolean' ? BOOLEANS : undefined };
}

export function schemaWord(name: string, schema: SchemaNode): Word {
  const isFlag = [schema.type].flat()[0] === 'boolean';
  return { name, values: schema.enum ?? schema.examples ?? (isFlag ? BOOLEANS : undefined) };
}

export class Vocabulary {
  readonly definitions: Record<string, SchemaNode>;

  static async load(): Promise<Vocabulary> {
    return new Vocabulary(await writableCatalogue());
  }

  private constructor(private readonly catalogue: Catalogue) {
    this.definitions = (JSON.parse(toJsonSchema(catalogue)) as Vocabulary).definitions;
  }

  get components(): string[] {
    return Object.keys(this.catalogue);
  }

  /** The frame's elements that go in `parent`, or nothing where components go. */
  frameChildren(parent: string): string[] | undefined {
    return own(FRAME, snakeCase(parent))?.[1];
  }

  /** The attributes of an element. Those of a source or a sink depend on its `type`. */
  attributes(element: string, type?: string): Word[] {
    const name = snakeCase(element);
    if (name === 'source' || name === 'sink') return this.#connection(name, type);
    return own(FRAME, name)?.[0] ?? this.#component(name === 'layout' ? (type ?? 'stack') : name);
  }

  #connection(kind: string, type?: string): Word[] {
    const { properties, allOf } = this.definitions[kind]!;
    const ofType = allOf!.find((branch) => branch.if!.properties!.type!.const === type);
    const options = ofType?.then!.properties!.options!.else!.properties ?? {};
    const types = properties!.type!.examples!.filter((name) => name !== 'gateway');
    return [
      { name: 'name' },
      { name: 'type', values: types },
      ...Object.entries(options).map(([name, schema]) => schemaWord(name, schema)),
    ];
  }

  #component(type: string): Word[] {
    const entry = own(this.catalogue, snakeCase(type));
    if (!entry) return [];
    const properties = Object.entries(entry.properties).map(([name, valueType]) => ({
      ...propertyWord(name, valueType),
      isCommon: Object.hasOwn(this.definitions, `common.${name}`),
    }));
    const bindings = properties
      .filter(({ isCommon }) => !isCommon)
      .map(({ name }) => ({ name: `bind_${name}`, detail: 'a path in the store', isCommon: true }));
    const handlers = Object.keys(entry.events ?? {}).map((event) => ({
      name: `on_${event}`,
      detail: 'handler',
    }));
    return [...properties, ...handlers, ...bindings, ...split('id slot')];
  }
}
