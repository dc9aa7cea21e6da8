import { define } from '../internal/define.js';
import { NemoTabItem } from './tab-item.js';

define('nemo-tab-item', NemoTabItem);

export { NemoTabItem };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-tab-item': NemoTabItem;
  }
}
