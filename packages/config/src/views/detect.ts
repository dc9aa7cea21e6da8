import { visitElements, type Element } from '../document/element.js';

/** What other libraries call a switch's word or look for one of its states, such as `on-value`. */
export const STATE_PROPERTY = /^(?:on|off|true|false)_?(value|label|text|color)$/i;

/** Whether the code that lowers the shorthands of views is worth fetching. */
export function hasShorthands(elements: readonly Element[]): boolean {
  let found = false;
  visitElements(elements, ({ name, attributes }) => {
    found ||= name === 'field' || attributes.has('action') || attributes.has('style');
    found ||= name !== 'binding' && attributes.has('source');
    for (const key of attributes.keys()) found ||= STATE_PROPERTY.test(key);
  });
  return found;
}
