import '../icon/define.js';
import '../tab-item/define.js';
import { define } from '../internal/define.js';
import { NemoTabs } from './tabs.js';

define('nemo-tabs', NemoTabs);

export { NemoTabs };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-tabs': NemoTabs;
  }
}
