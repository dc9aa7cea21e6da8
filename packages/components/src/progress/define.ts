import { define } from '../internal/define.js';
import { NemoProgress } from './progress.js';

define('nemo-progress', NemoProgress);

export { NemoProgress };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-progress': NemoProgress;
  }
}
