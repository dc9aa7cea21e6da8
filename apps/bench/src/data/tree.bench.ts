import { contest, printRace, race } from './contest.js';

await contest({ Nemo: 'nemo-tree', Vaadin: 'vaadin-grid' }, async (pages) => {
  printRace('Tree of 100,000 nodes', await race(pages, 'tree', 100_000, 11), {
    show: 1,
    'expand all': 1,
  });
});
