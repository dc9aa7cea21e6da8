import '../icon/define.js';
import '../sidenav-group/define.js';
import '../sidenav-item/define.js';
import { define } from '../internal/define.js';
import { NemoSidenav } from './sidenav.js';

define('nemo-sidenav', NemoSidenav);

export { NemoSidenav };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-sidenav': NemoSidenav;
  }
}
