import { define } from '../internal/define.js';
import { NemoSpinner } from './spinner.js';

define('nemo-spinner', NemoSpinner);

export { NemoSpinner };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-spinner': NemoSpinner;
  }
}
