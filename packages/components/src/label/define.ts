import { define } from '../internal/define.js';
import { NemoLabel } from './label.js';

define('nemo-label', NemoLabel);

export { NemoLabel };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-label': NemoLabel;
  }
}
