import '../option/define.js';
import { define } from '../internal/define.js';
import { NemoSearchableSelect } from './searchable-select.js';

define('nemo-searchable-select', NemoSearchableSelect);

export type { OptionLoader } from './option-search.js';
export { NemoSearchableSelect };

declare global {
  interface HTMLElementTagNameMap {
    'nemo-searchable-select': NemoSearchableSelect;
  }
}
