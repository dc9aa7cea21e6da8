import { define } from '../internal/define.js';
import { NemoSwitch } from './switch.js';

define('nemo-switch', NemoSwitch);

export { NemoSwitch };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-switch': NemoSwitch;
  }
}
