import { define } from '../internal/define.js';
import { NemoGauge } from './gauge.js';

define('nemo-gauge', NemoGauge);

export { NemoGauge };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-gauge': NemoGauge;
  }
}
