// Builds, runs the Node tests and the browser tests, and prints one total.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run, runOrExit } from './support/run.js';

interface Totals {
  numPassedTests: number;
  numFailedTests: number;
}

/** A runner that fails outside any test, as on a file that does not load, counts as one failure. */
function totalsOf(file: string, exitCode: number): Totals {
  const reported = existsSync(file)
    ? (JSON.parse(readFileSync(file, 'utf8')) as Partial<Totals>)
    : {};
  const { numPassedTests = 0, numFailedTests = 0 } = reported;
  return { numPassedTests, numFailedTests: Math.max(numFailedTests, exitCode === 0 ? 0 : 1) };
}

await runOrExit('tsx', ['scripts/build.ts']);
const folder = mkdtempSync(join(tmpdir(), 'nemo-totals-'));
const nodeReport = join(folder, 'node.json');
const browserReport = join(folder, 'browser.json');

const inNode = totalsOf(
  nodeReport,
  await run('vitest', [
    'run',
    '--reporter=default',
    '--reporter=json',
    `--outputFile.json=${nodeReport}`,
  ]),
);
const inBrowser = totalsOf(
  browserReport,
  await run('wtr', [], { env: { NEMO_TEST_TOTALS: browserReport } }),
);
rmSync(folder, { recursive: true });

const failed = inNode.numFailedTests + inBrowser.numFailedTests;
console.log(`${inNode.numPassedTests + inBrowser.numPassedTests} passed, ${failed} failed`);
process.exitCode = failed === 0 ? 0 : 1;
