import { snakeCase } from '../values.js';
import { childrenNamed, literalOf, visitElements, type Element } from './element.js';
import type { Document } from './gather.js';

const NOT_COMPONENTS = /^(layout|template|component|slot|binding|vars)$/;

/** Every name that may be a component's, in a document and in the `bodies` that it imports. */
export function componentNames(
  { app, layout, templates }: Document,
  bodies: Element[] = [],
): string[] {
  const bars = childrenNamed(app, 'window').flatMap(({ children }) => children);
  const names = new Set<string>();
  visitElements(
    [...bars, ...(layout ? [layout] : []), ...templates.values(), ...bodies],
    (element) => {
      if (!NOT_COMPONENTS.test(element.name)) names.add(element.name);
      // An expression could name any type.
      if (element.attributes.has('type')) names.add(snakeCase(literalOf(element, 'type') ?? '?'));
    },
  );
  return [...names];
}
