import { define } from '../internal/define.js';
import { NemoStack } from './stack.js';

define('nemo-stack', NemoStack);

export { NemoStack };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-stack': NemoStack;
  }
}
