import { define } from '../internal/define.js';
import { NemoTextarea } from './textarea.js';

define('nemo-textarea', NemoTextarea);

export { NemoTextarea };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-textarea': NemoTextarea;
  }
}
