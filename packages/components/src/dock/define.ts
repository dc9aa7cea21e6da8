import { define } from '../internal/define.js';
import { NemoDock } from './dock.js';

define('nemo-dock', NemoDock);

export { NemoDock };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-dock': NemoDock;
  }
}
