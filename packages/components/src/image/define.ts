import { define } from '../internal/define.js';
import { NemoImage } from './image.js';

define('nemo-image', NemoImage);

export { NemoImage };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-image': NemoImage;
  }
}
