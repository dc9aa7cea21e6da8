import { define } from '../internal/define.js';
import { NemoSection } from './section.js';

define('nemo-section', NemoSection);

export { NemoSection };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-section': NemoSection;
  }
}
