import { define } from '../internal/define.js';
import { NemoBreadcrumbItem } from './breadcrumb-item.js';

define('nemo-breadcrumb-item', NemoBreadcrumbItem);

export { NemoBreadcrumbItem };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-breadcrumb-item': NemoBreadcrumbItem;
  }
}
