import '../icon/define.js';
import { define } from '../internal/define.js';
import { NemoSidenavItem } from './sidenav-item.js';

define('nemo-sidenav-item', NemoSidenavItem);

export { NemoSidenavItem };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-sidenav-item': NemoSidenavItem;
  }
}
