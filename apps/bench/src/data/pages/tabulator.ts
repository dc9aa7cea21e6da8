import { TabulatorFull } from 'tabulator-tables';
import styles from 'tabulator-tables/dist/css/tabulator.min.css?raw';
import { addStyles, offer } from './timing.js';
import { KEYS, rowIncludes, tableTrial } from './trials.js';

addStyles(styles);

let table: TabulatorFull;

offer({
  table: (count) =>
    tableTrial(
      {
        show(box, data) {
          const columns = KEYS.map((field) => ({ field, title: field }));
          table = new TabulatorFull(box, { data, columns, height: 600, layout: 'fitColumns' });
        },
        sort: (key) => (key ? table.setSort(key, 'asc') : table.clearSort()),
        filterAll: (text) => table.setFilter((row) => rowIncludes(row, text)),
        filterName: (text) => table.setFilter('name', 'like', text),
        first: () => document.querySelector('.tabulator-cell')?.textContent,
        destroy: () => table.destroy(),
      },
      count,
    ),
});
