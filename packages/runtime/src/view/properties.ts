import type { PropertyType } from '@nemo-web/config';
import { isTruthy, readValue, toText } from '@nemo-web/config/internal';

const fieldNames = new Map<string, string>();
const pristine = new Map<string, HTMLElement>();

/** The element's property for a config's: `min_height` is `minHeight`. */
export function fieldName(property: string): string {
  let name = fieldNames.get(property);
  if (!name)
    fieldNames.set(
      property,
      (name = property.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase())),
    );
  return name;
}

export function readField(element: HTMLElement, property: string): unknown {
  return Reflect.get(element, fieldName(property));
}

/** What a property is on an element that nobody has set it on. */
export function defaultOf(tag: string, property: string): unknown {
  if (!pristine.has(tag)) pristine.set(tag, document.createElement(tag));
  return readField(pristine.get(tag)!, property);
}

/** A value from live data or a script, as the property's type. Nothing, if it cannot be one. */
export function asPropertyType(type: PropertyType, value: unknown): unknown {
  if (value === undefined) return undefined;
  if (type === 'boolean') return isTruthy(value);
  if (value === null) return type === 'text' ? '' : undefined;
  if (type === 'text') return toText(value);
  return type === 'json' || type === 'any' ? value : readValue(type, value as string);
}
