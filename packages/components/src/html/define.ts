import { define } from '../internal/define.js';
import { NemoHtml } from './html.js';

define('nemo-html', NemoHtml);

export { NemoHtml };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-html': NemoHtml;
  }
}
