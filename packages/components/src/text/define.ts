import { define } from '../internal/define.js';
import { NemoText } from './text.js';

define('nemo-text', NemoText);

export { NemoText };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-text': NemoText;
  }
}
