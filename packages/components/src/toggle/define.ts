import { define } from '../internal/define.js';
import { NemoToggle } from './toggle.js';

define('nemo-toggle', NemoToggle);

export { NemoToggle };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-toggle': NemoToggle;
  }
}
