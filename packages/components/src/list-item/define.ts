import '../icon/define.js';
import { define } from '../internal/define.js';
import { NemoListItem } from './list-item.js';

define('nemo-list-item', NemoListItem);

export { NemoListItem };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-list-item': NemoListItem;
  }
}
