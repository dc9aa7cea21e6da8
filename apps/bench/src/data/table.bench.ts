import { contest, printGrowth, printRace, race } from './contest.js';

const contestants = {
  Nemo: 'nemo-table',
  Vaadin: 'vaadin-grid',
  Tabulator: 'tabulator',
  'AG Grid': 'ag-grid',
};

await contest(contestants, async (pages) => {
  const results = await race(pages, 'table', 100_000, 5);
  printRace('Table of 100,000 rows by 6', results, {
    show: 0.5,
    'sort by text': 0.5,
    'sort by number': 0.5,
    'filter one column': 1,
    'filter all columns': 1,
  });

  await printGrowth(pages.Nemo!, 'table', 100_000);
});
