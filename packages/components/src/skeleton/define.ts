import { define } from '../internal/define.js';
import { NemoSkeleton } from './skeleton.js';

define('nemo-skeleton', NemoSkeleton);

export { NemoSkeleton };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-skeleton': NemoSkeleton;
  }
}
