/**
 * Reactive properties that cost an instance nothing until one is set. Lit visits each of its own
 * properties twice on every new element, which is slow for three dozen that are nearly all unset.
 */
import { defaultConverter, type ComplexAttributeConverter, type ReactiveElement } from 'lit';

interface Options {
  attribute?: string;
  type?: unknown;
  converter?: ComplexAttributeConverter;
  reflect?: boolean;
  /** What it reads as while unset. */
  initial?: unknown;
}

const VALUES = Symbol();
type Host = ReactiveElement & { [VALUES]?: Record<string, unknown> };

const optionsByName = new Map<PropertyKey, Options & { attribute: string }>();
const namesByAttribute = new Map<string, string>();

export const isCommon = (name: PropertyKey): boolean => optionsByName.has(name);
export const commonAttributes = (): string[] => [...namesByAttribute.keys()];
export const hasCommonValues = (host: Host): boolean => host[VALUES] !== undefined;

/** Stands in for Lit's `@property`, under the same name so that the manifest's analyzer reads it. */
export function property(options: Options = {}): (prototype: object, name: string) => void {
  return (prototype, name) => {
    const { attribute = name, initial } = options;
    optionsByName.set(name, { ...options, attribute });
    namesByAttribute.set(attribute, name);
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: Host) {
        const value = this[VALUES]?.[name];
        return value === undefined ? initial : value;
      },
      set(this: Host, value: unknown) {
        const old: unknown = Reflect.get(this, name);
        (this[VALUES] ??= {})[name] = value;
        this.requestUpdate(name, old);
      },
    });
  };
}

/** Takes over values that were set on an element before its tag was defined. */
export function adoptEarlyValues(host: Host): void {
  for (const name of Object.keys(host)) {
    if (!isCommon(name)) continue;
    const value: unknown = Reflect.get(host, name);
    Reflect.deleteProperty(host, name);
    Reflect.set(host, name, value);
  }
}

/** Sets the common property that has this attribute, if one has. */
export function readAttribute(host: Host, attribute: string, text: string | null): void {
  const name = namesByAttribute.get(attribute);
  if (!name) return;
  const { converter = defaultConverter, type } = optionsByName.get(name)!;
  Reflect.set(host, name, converter.fromAttribute!(text, type));
}

/** Writes a changed property to its attribute, if it is a common one that reflects. */
export function reflect(host: Host, name: PropertyKey): void {
  const options = optionsByName.get(name);
  if (!options?.reflect) return;
  const text = defaultConverter.toAttribute!(Reflect.get(host, name), options.type);
  if (text == null) host.removeAttribute(options.attribute);
  else host.setAttribute(options.attribute, String(text));
}
