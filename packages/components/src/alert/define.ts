import { define } from '../internal/define.js';
import { NemoAlert } from './alert.js';

define('nemo-alert', NemoAlert);

export { NemoAlert };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-alert': NemoAlert;
  }
}
