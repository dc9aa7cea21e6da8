import { define } from '../internal/define.js';
import { NemoDivider } from './divider.js';

define('nemo-divider', NemoDivider);

export { NemoDivider };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-divider': NemoDivider;
  }
}
