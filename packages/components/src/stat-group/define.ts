import '../stat/define.js';
import { define } from '../internal/define.js';
import { NemoStatGroup } from './stat-group.js';

define('nemo-stat-group', NemoStatGroup);

export { NemoStatGroup };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-stat-group': NemoStatGroup;
  }
}
