import { define } from '../internal/define.js';
import { NemoCheckbox } from './checkbox.js';

define('nemo-checkbox', NemoCheckbox);

export { NemoCheckbox };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-checkbox': NemoCheckbox;
  }
}
