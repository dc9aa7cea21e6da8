// Builds, then serves the given config or else the showcase.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { repository, runOrExit } from './support/run.js';

const SHOWCASE = join(repository, 'apps/examples/machine/app.xml');

await runOrExit('tsx', ['scripts/build.ts']);
const given = process.argv.slice(2);
const namesFile = given.some(
  (word, index) => !word.startsWith('-') && !/^--[^=]+$/.test(given[index - 1] ?? ''),
);
// npm moves to the repository, but a path is relative to where the user typed it.
process.chdir(process.env.INIT_CWD ?? process.cwd());
process.argv = [
  ...process.argv.slice(0, 2),
  'serve',
  ...(namesFile ? given : [SHOWCASE, ...given]),
];
await import(pathToFileURL(join(repository, 'packages/cli/bin/nemo.js')).href);
