import { define } from '../internal/define.js';
import { NemoNotification } from './notification.js';

define('nemo-notification', NemoNotification);

export { NemoNotification };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-notification': NemoNotification;
  }
}
