import { visitElements, type Element } from '../document/element.js';

/** Whether the code that lowers the shorthands of views is worth fetching. */
export function hasShorthands(elements: readonly Element[]): boolean {
  let found = false;
  visitElements(elements, ({ name, attributes }) => {
    found ||= name === 'field' || attributes.has('action') || attributes.has('style');
    found ||= name !== 'binding' && attributes.has('source');
  });
  return found;
}
