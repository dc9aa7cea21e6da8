import { define } from '../internal/define.js';
import { NemoCode } from './code.js';

define('nemo-code', NemoCode);

export { NemoCode };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-code': NemoCode;
  }
}
