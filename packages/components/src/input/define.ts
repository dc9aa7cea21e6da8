import { define } from '../internal/define.js';
import { NemoInput } from './input.js';

define('nemo-input', NemoInput);

export { NemoInput };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-input': NemoInput;
  }
}
