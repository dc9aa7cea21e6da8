/** Runs every benchmark, or those whose path has one of the given words, one at a time. */
import { sourceFiles } from '../../../scripts/support/files.js';
import { run, runOrExit } from '../../../scripts/support/run.js';

const words = process.argv.slice(2);
const benchmarks = sourceFiles('apps/bench/src').filter(
  (path) =>
    path.endsWith('.bench.ts') && (words.length === 0 || words.some((word) => path.includes(word))),
);

await runOrExit('tsx', ['scripts/build.ts']);
for (const path of benchmarks) {
  console.log(`\n# ${path}`);
  if ((await run('tsx', ['--conditions=nemo-source', path])) !== 0) process.exitCode = 1;
}
