import { define } from '../internal/define.js';
import { NemoSlider } from './slider.js';

define('nemo-slider', NemoSlider);

export { NemoSlider };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-slider': NemoSlider;
  }
}
