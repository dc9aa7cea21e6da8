import '../alert/define.js';
import '../button/define.js';
import { define } from '../internal/define.js';
import { NemoToast } from './toast.js';

define('nemo-toast', NemoToast);

export { showToast, type ToastOptions } from './show.js';
export { NemoToast };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-toast': NemoToast;
  }
}
