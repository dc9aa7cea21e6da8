import { define } from '../internal/define.js';
import { NemoIcon } from './icon.js';

define('nemo-icon', NemoIcon);

export { NemoIcon };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-icon': NemoIcon;
  }
}
