import { define } from '../internal/define.js';
import { NemoDetail } from './detail.js';

define('nemo-detail', NemoDetail);

export { NemoDetail };
export type { DetailField, DetailSection } from './sections.js';

declare global {
  interface HTMLElementTagNameMap {
    'nemo-detail': NemoDetail;
  }
}
