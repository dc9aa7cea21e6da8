import { define } from '../internal/define.js';
import { NemoColumn } from './column.js';

define('nemo-column', NemoColumn);

export { NemoColumn };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-column': NemoColumn;
  }
}
