import '../option/define.js';
import { define } from '../internal/define.js';
import { NemoSelect } from './select.js';

define('nemo-select', NemoSelect);

export { NemoSelect };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-select': NemoSelect;
  }
}
