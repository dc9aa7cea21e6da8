import { define } from '../internal/define.js';
import { NemoPage } from './page.js';

define('nemo-page', NemoPage);

export { NemoPage };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-page': NemoPage;
  }
}
