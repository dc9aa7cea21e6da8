import '../menu-item/define.js';
import { define } from '../internal/define.js';
import { NemoDropdownButton } from './dropdown-button.js';

define('nemo-dropdown-button', NemoDropdownButton);

export { NemoDropdownButton };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-dropdown-button': NemoDropdownButton;
  }
}
