import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Expression } from '../expression/ast.js';
import type { Json } from '../spec.js';
import type { Place } from '../text/source-file.js';

/** What every syntax is read into. It is shaped like Nemo's XML, with names in snake case. */
export interface Element {
  name: string;
  attributes: Map<string, Attribute>;
  children: Element[];
  /** The text between the tags. */
  text?: Attribute;
  /** A problem found while reading, which keeps this element from being drawn. */
  error?: Diagnostic;
  at: Place;
}

/** One of `text`, `value` and `expression` is set. */
export interface Attribute {
  /** Text as typed in XML. It may hold `${}`, and its use decides its type. */
  text?: string;
  /** A value that needs no evaluation. */
  value?: Json;
  expression?: Expression;
  /** Where the attribute's name is. */
  at: Place;
  /** Where its value starts, if that is known. */
  valueAt?: Place;
}

/** An element whose attributes are all plain values. */
export function createElement(
  name: string,
  at: Place,
  values: Record<string, Json | undefined> = {},
  children: Element[] = [],
): Element {
  const attributes = new Map<string, Attribute>();
  for (const [key, value] of Object.entries(values)) {
    if (value !== undefined) attributes.set(key, { value, at });
  }
  return { name, attributes, children, at };
}

/** Dashes become underscores. `minHeight` keeps its case: scripts may read it by that name. */
export function attributeName(written: string): string {
  const name = written.replace(/[-:]/g, '_');
  return /^[A-Z]/.test(name) ? name.toLowerCase() : name;
}

/** An attribute as written, for the names that are needed before variables are known. */
export function literalOf(element: Element, name: string): string | undefined {
  const attribute = element.attributes.get(name);
  const value = attribute?.text ?? attribute?.value;
  return value == null || typeof value === 'object' ? undefined : String(value);
}

export function childrenNamed(element: Element | undefined, name: string): Element[] {
  return element?.children.filter((child) => child.name === name) ?? [];
}

export function visitElements(
  elements: readonly Element[],
  visit: (element: Element) => void,
): void {
  for (const element of elements) {
    visit(element);
    visitElements(element.children, visit);
  }
}
