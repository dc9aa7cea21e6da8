import { define } from '../internal/define.js';
import { NemoPanel } from './panel.js';

define('nemo-panel', NemoPanel);

export { NemoPanel };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-panel': NemoPanel;
  }
}
