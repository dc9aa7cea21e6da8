import { define } from '../internal/define.js';
import { NemoBadge } from './badge.js';

define('nemo-badge', NemoBadge);

export { NemoBadge };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-badge': NemoBadge;
  }
}
