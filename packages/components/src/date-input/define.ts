import { define } from '../internal/define.js';
import { NemoDateInput } from './date-input.js';

define('nemo-date-input', NemoDateInput);

export { NemoDateInput };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-date-input': NemoDateInput;
  }
}
