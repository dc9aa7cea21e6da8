import { define } from '../internal/define.js';
import { NemoTooltip } from './tooltip.js';

define('nemo-tooltip', NemoTooltip);

export { NemoTooltip };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-tooltip': NemoTooltip;
  }
}
