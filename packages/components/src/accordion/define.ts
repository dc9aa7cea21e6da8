import '../accordion-item/define.js';
import { define } from '../internal/define.js';
import { NemoAccordion } from './accordion.js';

define('nemo-accordion', NemoAccordion);

export { NemoAccordion };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-accordion': NemoAccordion;
  }
}
