import '../icon/define.js';
import { define } from '../internal/define.js';
import { NemoTag } from './tag.js';

define('nemo-tag', NemoTag);

export { NemoTag };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-tag': NemoTag;
  }
}
