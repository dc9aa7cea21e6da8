import { define } from '../internal/define.js';
import { NemoGrid } from './grid.js';

define('nemo-grid', NemoGrid);

export { NemoGrid };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-grid': NemoGrid;
  }
}
