import '../sidenav/define.js';
import { define } from '../internal/define.js';
import { NemoAppSidenav } from './app-sidenav.js';

define('nemo-app-sidenav', NemoAppSidenav);

export { NemoAppSidenav };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-app-sidenav': NemoAppSidenav;
  }
}
