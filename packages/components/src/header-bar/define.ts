import { define } from '../internal/define.js';
import { NemoHeaderBar } from './header-bar.js';

define('nemo-header-bar', NemoHeaderBar);

export { NemoHeaderBar };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-header-bar': NemoHeaderBar;
  }
}
