import { define } from '../internal/define.js';
import { NemoStat } from './stat.js';

define('nemo-stat', NemoStat);

export { NemoStat };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-stat': NemoStat;
  }
}
