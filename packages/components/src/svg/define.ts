import { define } from '../internal/define.js';
import { NemoSvg } from './svg.js';

define('nemo-svg', NemoSvg);

export { NemoSvg };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-svg': NemoSvg;
  }
}
