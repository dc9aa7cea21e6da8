import { contest, printGrowth, printRace, race } from './contest.js';

const contestants = {
  Nemo: 'nemo-chart',
  uPlot: 'uplot',
  'uPlot from rows': 'uplot?rows',
  'Chart.js tuned': 'chart-js',
};

await contest(contestants, async (pages) => {
  const results = await race(pages, 'chart', 100_000, 21);
  printRace('Showing a line chart of 100,000 points', results, { wandering: 1, noise: 1 }, 'uPlot');
  console.log('"uPlot" is handed its columns ready made. The others start from a list of rows.');
  await printGrowth(pages.Nemo!, 'chart', 100_000);
});
