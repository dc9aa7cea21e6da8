import { define } from '../internal/define.js';
import { NemoTable } from './table.js';

define('nemo-table', NemoTable);

export { NemoTable };
export type { CellFormat, CellStyle } from '../internal/cell.js';
export type { TableColumn } from './columns.js';
export type { TableSort } from './table.js';

declare global {
  interface HTMLElementTagNameMap {
    'nemo-table': NemoTable;
  }
}
