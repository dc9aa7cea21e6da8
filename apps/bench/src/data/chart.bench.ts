import { contest, printRace, race } from './contest.js';

await contest(
  { Nemo: 'nemo-chart', uPlot: 'uplot', 'Chart.js tuned': 'chart-js' },
  async (pages) => {
    printRace(
      'Line chart of 100,000 points',
      await race(pages, 'chart', 100_000, 25),
      { show: 1 },
      'uPlot',
    );
    printRace(
      'Line chart of 1,000,000 points',
      await race(pages, 'chart', 1_000_000, 3),
      { show: 1 },
      'uPlot',
    );
    console.log(
      'Each gets the points in the form that it takes: uPlot as columns, the others as rows.',
    );
  },
);
