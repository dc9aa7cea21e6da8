import { own, snakeCase } from '../values.js';
import type { JsonObject } from '../spec.js';

/**
 * How a property's text is read. A list of words is a choice among them. `any` is a number or a
 * boolean where the text spells one exactly, and text otherwise.
 */
export type PropertyType =
  | 'text'
  | 'number'
  | 'boolean'
  | 'list'
  | 'json'
  | 'color'
  | 'duration'
  | 'length'
  | 'any'
  | readonly string[];

/** The named values that something takes, in snake case. */
export interface Schema {
  properties: Readonly<Record<string, PropertyType>>;
  /** Other names for properties. */
  aliases?: Readonly<Record<string, string>>;
  required?: readonly string[];
}

export interface ComponentEntry extends Schema {
  /** The custom element that draws it. */
  tag: string;
  /** DOM event names, by the name that follows `on-`. */
  events?: Readonly<Record<string, string>>;
  /** Slot names, with `''` for the default one. Without any, it takes no children. */
  slots?: readonly string[];
  /** The property that text inside the element fills. */
  text?: string;
  /** Properties that this name implies, as `line_chart` implies `type="line"`. */
  presets?: JsonObject;
  /** Its children are created when it first shows: it has `active`, and fires `nemo-show`. */
  lazy?: boolean;
}

/** The components that a config may use, by their snake-case names. */
export type Catalogue = Readonly<Record<string, ComponentEntry>>;

/** The schema's own name for a property, whichever of its spellings is given. */
export function propertyName(schema: Schema | undefined, written: string): string | undefined {
  if (!schema) return undefined;
  const find = (name: string): string | undefined =>
    own(schema.aliases, name) ?? (Object.hasOwn(schema.properties, name) ? name : undefined);
  return find(written) ?? find(snakeCase(written));
}
