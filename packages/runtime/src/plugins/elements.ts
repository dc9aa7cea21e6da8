/* Describes any custom element as the catalogue describes ours. */
import { kebabCase, snakeCase, type ComponentEntry, type PropertyType } from '@nemo-web/config';
import { fieldName } from '../view/properties.js';
import type { ComponentOptions } from './types.js';

type ElementClass = CustomElementConstructor & {
  observedAttributes?: string[];
  /** Lit's list of properties. */
  elementProperties?: Map<PropertyKey, { type?: unknown; state?: boolean }>;
};
type Apply = (element: HTMLElement, value: unknown) => void;

const LIT_TYPES = new Map<unknown, PropertyType>([
  [String, 'text'],
  [Number, 'number'],
  [Boolean, 'boolean'],
]);
const LENGTHS = 'width height min_width min_height max_width max_height margin padding'.split(' ');

function toStyle(property: string, toCss: (value: unknown) => string): Apply {
  return (element, value) => element.style.setProperty(property, value == null ? '' : toCss(value));
}

function toAttribute(name: string): Apply {
  return (element, value) => {
    if (value == null || typeof value === 'boolean') element.toggleAttribute(name, value === true);
    if (value == null || typeof value === 'boolean') return;
    element.setAttribute(name, typeof value === 'object' ? JSON.stringify(value) : String(value));
  };
}

/** The common properties that place an element, for one that lacks them. */
const COMMON: [name: string, type: PropertyType, apply: Apply, initial?: unknown][] = [
  ['visible', 'boolean', toStyle('display', (isVisible) => (isVisible ? '' : 'none')), true],
  ['flex', 'any', toStyle('flex', (ratio) => (Number(ratio) > 0 ? `${Number(ratio)} 1 0%` : ''))],
  ['span', 'number', toAttribute('span')],
  ...LENGTHS.map((name): [string, PropertyType, Apply] => [
    name,
    'length',
    toStyle(kebabCase(name), (length) =>
      typeof length === 'number' ? `${length}px` : `${length}`,
    ),
  ]),
];

function addProperty(prototype: object, name: string, apply: Apply, initial?: unknown): void {
  const values = new WeakMap<HTMLElement, unknown>();
  Object.defineProperty(prototype, fieldName(name), {
    configurable: true,
    get(this: HTMLElement) {
      return values.get(this) ?? initial;
    },
    set(this: HTMLElement, value: unknown) {
      values.set(this, value);
      apply(this, value);
    },
  });
}

/** The public fields and setters that a class adds to `HTMLElement`. */
function fieldsOf(sample: HTMLElement, { elementProperties }: ElementClass): string[] {
  if (elementProperties) {
    return [...elementProperties].flatMap(([name, { state }]) => (state ? [] : String(name)));
  }
  const names = Object.keys(sample);
  let prototype = Object.getPrototypeOf(sample) as object;
  for (
    ;
    prototype !== HTMLElement.prototype;
    prototype = Object.getPrototypeOf(prototype) as object
  ) {
    const descriptors = Object.entries(Object.getOwnPropertyDescriptors(prototype));
    names.push(...descriptors.flatMap(([name, { set }]) => (set ? name : [])));
  }
  return names.filter((name) => !name.startsWith('_'));
}

function define(name: string, element: ElementClass | string, wanted?: string): string {
  if (typeof element === 'string') {
    if (!customElements.get(element)) throw new Error(`<${element}> is not defined`);
    return element;
  }
  const existing = customElements.getName(element);
  if (existing) return existing;
  const first = wanted ?? `plugin-${kebabCase(name)}`;
  // A tag cannot be defined again, so a plugin that is reloaded takes the next one.
  let tag = first;
  for (let count = 2; customElements.get(tag); count++) tag = `${first}-${count}`;
  customElements.define(tag, element);
  return tag;
}

export function describeElement(
  name: string,
  element: ElementClass | string,
  { tag: wantedTag, properties: declared = {}, events = [], text }: ComponentOptions = {},
): ComponentEntry {
  const tag = define(name, element, wantedTag);
  const elementClass = customElements.get(tag) as ElementClass;
  const prototype = elementClass.prototype as object;
  const sample = document.createElement(tag);

  const properties: Record<string, PropertyType> = {};
  for (const field of fieldsOf(sample, elementClass)) {
    const type = elementClass.elementProperties?.get(field)?.type;
    properties[snakeCase(field)] = LIT_TYPES.get(type) ?? 'json';
  }
  for (const attribute of elementClass.observedAttributes ?? []) {
    const property = snakeCase(attribute);
    const isReachable = fieldName(property) in sample;
    if (!isReachable && elementClass.elementProperties) continue;
    if (!isReachable) addProperty(prototype, property, toAttribute(attribute));
    properties[property] ??= 'json';
  }
  for (const [property, type] of Object.entries(declared)) properties[snakeCase(property)] = type;
  for (const [property, type, apply, initial] of COMMON) {
    if (properties[property] === undefined) {
      addProperty(prototype, property, apply, initial);
      properties[property] = type;
    }
  }

  const pairs = Array.isArray(events)
    ? events.map((type: string) => [type, type])
    : Object.entries(events);
  const named = [['change', 'change'], ['input', 'input'], ...pairs] as [string, string][];
  const byName = Object.fromEntries(named.map(([event, type]) => [snakeCase(event), type]));
  return { tag, properties, events: byName, slots: [''], text };
}
