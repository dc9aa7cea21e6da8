import '../icon/define.js';
import { define } from '../internal/define.js';
import { NemoNavLink } from './nav-link.js';

define('nemo-nav-link', NemoNavLink);

export { NemoNavLink };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-nav-link': NemoNavLink;
  }
}
