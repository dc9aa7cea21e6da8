import { define } from '../internal/define.js';
import { NemoCollapsible } from './collapsible.js';

define('nemo-collapsible', NemoCollapsible);

export { NemoCollapsible };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-collapsible': NemoCollapsible;
  }
}
