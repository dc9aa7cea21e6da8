import '@vaadin/grid';
import '@vaadin/grid/vaadin-grid-sort-column.js';
import '@vaadin/grid/vaadin-grid-tree-column.js';
import type { Grid } from '@vaadin/grid';
import { offer } from './timing.js';
import { KEYS, rowIncludes, tableTrial, treeTrial, type Row, type TreeNode } from './trials.js';

let grid: Grid;
let rows: Row[];
let roots: TreeNode[];

function create(columnTag: string, paths: readonly string[]): void {
  grid = document.createElement('vaadin-grid');
  grid.style.height = '600px';
  grid.append(...paths.map((path) => Object.assign(document.createElement(columnTag), { path })));
}

function firstCell(): string | undefined {
  const slot = grid.shadowRoot?.querySelector<HTMLSlotElement>('tbody tr[aria-rowindex="2"] slot');
  return slot?.assignedElements()[0]?.textContent;
}

offer({
  table: (count) =>
    tableTrial(
      {
        show(box, data) {
          create('vaadin-grid-sort-column', KEYS);
          grid.items = rows = data;
          box.append(grid);
        },
        sort(key) {
          for (const column of grid.querySelectorAll('vaadin-grid-sort-column')) {
            column.direction = column.path === key ? 'asc' : null;
          }
        },
        filterAll: (text) => (grid.items = rows.filter((row) => rowIncludes(row, text))),
        filterName: (text) =>
          (grid.items = rows.filter(({ name }) => name.toLowerCase().includes(text))),
        first: firstCell,
      },
      count,
    ),
  tree: (count) =>
    treeTrial(
      {
        show(box, data) {
          roots = data;
          create('vaadin-grid-tree-column', ['label']);
          grid.itemIdPath = 'id';
          grid.dataProvider = ({ parentItem, page, pageSize }, callback) => {
            const nodes: TreeNode[] = parentItem?.children ?? roots;
            callback(nodes.slice(page * pageSize, (page + 1) * pageSize), nodes.length);
          };
          box.append(grid);
        },
        expandAll: () => (grid.expandedItems = roots.flatMap((root) => [root, ...root.children!])),
        text: () => grid.textContent,
      },
      count,
    ),
});
