/** How long input past each limit takes to refuse. */
import { refusalsInSmallHeap } from '../../../../scripts/support/inputs/refusals.js';
import { verdict } from '../data/contest.js';

const rows = (await refusalsInSmallHeap()).map(
  ({ input, ms }) => [input, { ms: Math.round(ms), result: verdict(ms < 1000) }] as const,
);
console.log(
  '\nRefusing input past a limit, in a 512 MB heap (processor time of one run each; within a second)',
);
console.table(Object.fromEntries(rows));
