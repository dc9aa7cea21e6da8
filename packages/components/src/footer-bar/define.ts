import { define } from '../internal/define.js';
import { NemoFooterBar } from './footer-bar.js';

define('nemo-footer-bar', NemoFooterBar);

export { NemoFooterBar };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-footer-bar': NemoFooterBar;
  }
}
