import { define } from '../internal/define.js';
import { NemoAccordionItem } from './accordion-item.js';

define('nemo-accordion-item', NemoAccordionItem);

export { NemoAccordionItem };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-accordion-item': NemoAccordionItem;
  }
}
