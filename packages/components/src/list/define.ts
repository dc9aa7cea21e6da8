import '../list-item/define.js';
import { define } from '../internal/define.js';
import { NemoList } from './list.js';

define('nemo-list', NemoList);

export { NemoList };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-list': NemoList;
  }
}
