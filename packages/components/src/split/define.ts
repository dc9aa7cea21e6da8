import { define } from '../internal/define.js';
import { NemoSplit } from './split.js';

define('nemo-split', NemoSplit);

export { NemoSplit };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-split': NemoSplit;
  }
}
