// Writes the site to apps/site/dist. A part whose inputs have not changed is kept.
import { parseArgs } from 'node:util';
import { sourceFiles } from '../../scripts/support/files.js';
import { run } from '../../scripts/support/run.js';
import { generateSources, inputsOf, inRepository, step } from '../../scripts/support/steps.js';

const { values } = parseArgs({ options: { 'no-storybook': { type: 'boolean' } } });
const DIST = 'apps/site/dist';
// Under a test runner, Vite would bundle the development build of Lit.
process.env.NODE_ENV = 'production';

await generateSources();
// These import the generated sources.
const { bundleClient } = await import('./src/bundle.js');
const { writeSite } = await import('./src/write-site.js');

const library = [
  'components',
  'config',
  'runtime',
  'script',
  'settings',
  'sources',
  'themes',
].flatMap(inputsOf);
const client = ['client', 'shared', 'styles'].flatMap((name) =>
  sourceFiles(`apps/site/src/${name}`),
);

const bundler = ['apps/site/build.ts', 'apps/site/src/bundle.ts', 'scripts/support/bundle.ts'];

await step(`${DIST}/assets`, [...library, ...client, ...bundler], async () => {
  await bundleClient(inRepository(`${DIST}/assets`));
  return true;
});
await writeSite(inRepository(DIST));

if (!values['no-storybook']) {
  const stories = ['stories', '.storybook'].flatMap(sourceFiles);
  const args = ['build', '--quiet', '--output-dir', `${DIST}/storybook`];
  await step(
    `${DIST}/storybook`,
    [...library, ...stories],
    async () => (await run('storybook', args)) === 0,
  );
}
console.error(`The site is in ${DIST}.`);
