import '../breadcrumb-item/define.js';
import { define } from '../internal/define.js';
import { NemoBreadcrumb } from './breadcrumb.js';

define('nemo-breadcrumb', NemoBreadcrumb);

export { NemoBreadcrumb };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-breadcrumb': NemoBreadcrumb;
  }
}
