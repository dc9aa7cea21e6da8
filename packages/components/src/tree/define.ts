import '../icon/define.js';
import { define } from '../internal/define.js';
import { NemoTree } from './tree.js';

define('nemo-tree', NemoTree);

export { NemoTree };
export type { TreeItem } from './items.js';

declare global {
  interface HTMLElementTagNameMap {
    'nemo-tree': NemoTree;
  }
}
