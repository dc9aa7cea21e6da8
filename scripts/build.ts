// Builds the packages and the browser bundle. What has not changed since its last build is kept.
import { existsSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { run } from './support/run.js';
import { generateSources, inputsOf, inRepository, step } from './support/steps.js';

const packages = readdirSync(inRepository('packages')).filter((name) =>
  existsSync(inRepository(`packages/${name}/package.json`)),
);

/** Types are checked by `npm run check:types`, so this only emits. */
async function compilePackages(): Promise<void> {
  for (const name of packages) {
    const args = ['-p', `packages/${name}`, '--noCheck', '--customConditions', 'nemo-source'];
    const output = `packages/${name}/dist/${name === 'cli' ? 'main' : 'index'}.js`;
    await step(output, inputsOf(name), async () => (await run('tsc', args)) === 0);
  }
}

/** Swaps the folder in at the end, so that a running server never sees half a bundle. */
async function bundleRuntime(digest: string): Promise<boolean> {
  const [{ build }, { browserBundle }] = await Promise.all([
    import('vite'),
    import('./support/bundle.js'),
  ]);
  const folder = inRepository('packages/runtime/dist/browser');
  await build(
    browserBundle(
      { nemo: inRepository('packages/runtime/src/browser.ts') },
      `${folder}.new`,
      digest.slice(0, 8),
    ),
  );
  rmSync(folder, { recursive: true, force: true });
  renameSync(`${folder}.new`, folder);
  return true;
}

await generateSources();

const forBrowsers = packages.filter((name) => name !== 'cli' && name !== 'gateway');
await Promise.all([
  compilePackages(),
  step(
    'packages/runtime/dist/browser',
    [...forBrowsers.flatMap(inputsOf), 'scripts/support/bundle.ts'],
    bundleRuntime,
  ),
]);
