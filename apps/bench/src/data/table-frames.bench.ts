import { contest, printFrames, trial } from './contest.js';

const trials = {
  'control: an idle page': 'control',
  scrolling: 'scroll',
  'dragging the scrollbar': 'drag',
  'replacing all rows 10 times a second': 'replace',
  'the same, sorted by text and filtered': 'replaceSorted',
};

await contest({ Nemo: 'nemo-table' }, async ({ Nemo }) => {
  const runs: Record<string, number[]> = {};
  for (const [label, name] of Object.entries(trials))
    runs[label] = await trial(Nemo!, name, 100_000);
  printFrames('Table of 100,000 rows', runs);
});
