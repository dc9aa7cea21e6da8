import { AllCommunityModule, createGrid, ModuleRegistry, type GridApi } from 'ag-grid-community';
import { offer } from './timing.js';
import { KEYS, tableTrial } from './trials.js';

ModuleRegistry.registerModules([AllCommunityModule]);

let grid: GridApi;

offer({
  table: (count) =>
    tableTrial(
      {
        show(box, rowData) {
          const columnDefs = KEYS.map((field) => ({ field, flex: 1, filter: field === 'name' }));
          grid = createGrid(box, { rowData, columnDefs, animateRows: false });
        },
        sort: (colId) =>
          grid.applyColumnState({
            state: colId ? [{ colId, sort: 'asc' }] : [],
            defaultState: { sort: null },
          }),
        filterAll: (text) => grid.setGridOption('quickFilterText', text),
        filterName: (filter) =>
          grid.setFilterModel(
            filter ? { name: { filterType: 'text', type: 'contains', filter } } : null,
          ),
        first: () => document.querySelector('[row-index="0"] [col-id="name"]')?.textContent,
        destroy: () => grid.destroy(),
      },
      count,
    ),
});
