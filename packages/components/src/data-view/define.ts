import { define } from '../internal/define.js';
import { NemoDataView } from './data-view.js';

define('nemo-data-view', NemoDataView);

export { NemoDataView };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-data-view': NemoDataView;
  }
}
