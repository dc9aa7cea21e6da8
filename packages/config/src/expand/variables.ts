import { readValue } from '../check/read-value.js';
import type { PropertyType } from '../catalogue/catalogue.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { tooDeep } from '../diagnostics/reporter.js';
import { literalOf, type Attribute } from '../document/element.js';
import type { Document } from '../document/gather.js';
import { LIMITS } from '../limits.js';
import type { Json, JsonObject } from '../spec.js';
import type { Place } from '../text/source-file.js';
import { own, toText } from '../values.js';
import type { Field } from './draft.js';

/** The types that a variable or a component's prop may declare. */
export const DECLARED_TYPES: Readonly<Record<string, PropertyType>> = {
  string: 'text',
  int: 'number',
  integer: 'number',
  i64: 'number',
  float: 'number',
  f64: 'number',
  number: 'number',
  bool: 'boolean',
  boolean: 'boolean',
};

/** `var` and `local`. A value is worked out on first use, so their order does not matter. */
export class Variables {
  readonly var: JsonObject = {};
  readonly local: JsonObject = {};
  #depth = 0;

  constructor(
    document: Document,
    overrides: Readonly<Record<string, unknown>>,
    private readonly resolve: (attribute: Attribute) => Field,
    private readonly reporter: Reporter,
  ) {
    for (const name of new Set([...document.variables.keys(), ...Object.keys(overrides)])) {
      const element = document.variables.get(name);
      const type = element && own(DECLARED_TYPES, literalOf(element, 'type') ?? '');
      const override = own(overrides, name) as Json | undefined;
      const fallback = element?.attributes.get('default') ?? element?.attributes.get('value');
      if (override !== undefined) {
        this.#define(this.var, name, element?.at, () =>
          this.#read(name, override, true, type, element?.at),
        );
      } else if (fallback) {
        this.#defineWritten(this.var, name, fallback, type);
      }
    }
    for (const [name, attribute] of document.locals.flatMap(({ attributes }) => [...attributes])) {
      this.#defineWritten(this.local, name, attribute);
    }
  }

  #defineWritten(
    record: JsonObject,
    name: string,
    attribute: Attribute,
    type?: PropertyType,
  ): void {
    this.#define(record, name, attribute.at, () => {
      const { value, live, raw = false, at } = this.resolve(attribute);
      if (live)
        this.reporter.error('live-data', `The variable \`${name}\` cannot read live data.`, at);
      return this.#read(name, value ?? null, raw, type, at);
    });
  }

  #read(name: string, value: Json, raw: boolean, type?: PropertyType, at?: Place): Json {
    if (value === null || (!type && !raw)) return value;
    const read = readValue(type ?? 'json', value);
    if (read !== undefined || !type) return read ?? value;
    this.reporter.warn(
      'invalid-value',
      `The variable \`${name}\` is a ${type}, but is "${toText(value)}".`,
      at,
    );
    return value;
  }

  #define(record: JsonObject, name: string, at: Place | undefined, compute: () => Json): void {
    let value: Json | undefined;
    let started = false;
    const get = (): Json => {
      if (value !== undefined) return value;
      if (started) {
        const message = `The variable \`${name}\` refers to itself, so it has no value.`;
        this.reporter.warn('variable-cycle', message, at, 'give it a value of its own');
        return null;
      }
      if (++this.#depth > LIMITS.nesting) throw tooDeep(at);
      started = true;
      value = compute();
      this.#depth--;
      return value;
    };
    Object.defineProperty(record, name, { get, enumerable: true, configurable: true });
  }
}
