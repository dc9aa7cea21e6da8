import { define } from '../internal/define.js';
import { NemoMenuItem } from './menu-item.js';

define('nemo-menu-item', NemoMenuItem);

export { NemoMenuItem };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-menu-item': NemoMenuItem;
  }
}
