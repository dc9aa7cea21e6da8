import '../option/define.js';
import { define } from '../internal/define.js';
import { NemoRadio } from './radio.js';

define('nemo-radio', NemoRadio);

export { NemoRadio };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-radio': NemoRadio;
  }
}
