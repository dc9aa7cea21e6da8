import { define } from '../internal/define.js';
import { NemoSidenavGroup } from './sidenav-group.js';

define('nemo-sidenav-group', NemoSidenavGroup);

export { NemoSidenavGroup };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-sidenav-group': NemoSidenavGroup;
  }
}
