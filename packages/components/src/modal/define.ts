import { define } from '../internal/define.js';
import { NemoModal } from './modal.js';

define('nemo-modal', NemoModal);

export { NemoModal };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-modal': NemoModal;
  }
}
