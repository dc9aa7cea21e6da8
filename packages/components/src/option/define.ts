import { define } from '../internal/define.js';
import { NemoOption } from './option.js';

define('nemo-option', NemoOption);

export { NemoOption };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-option': NemoOption;
  }
}
