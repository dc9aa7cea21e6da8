import '../button/define.js';
import { define } from '../internal/define.js';
import { NemoButtonGroup } from './button-group.js';

define('nemo-button-group', NemoButtonGroup);

export { NemoButtonGroup };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-button-group': NemoButtonGroup;
  }
}
