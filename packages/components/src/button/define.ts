import { define } from '../internal/define.js';
import { NemoButton } from './button.js';

define('nemo-button', NemoButton);

export { NemoButton };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-button': NemoButton;
  }
}
