import { define } from '../internal/define.js';
import { NemoAppFooter } from './app-footer.js';

define('nemo-app-footer', NemoAppFooter);

export { NemoAppFooter };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-app-footer': NemoAppFooter;
  }
}
