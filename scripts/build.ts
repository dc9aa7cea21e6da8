// Builds the packages and the browser bundle. What has not changed since its last build is kept.
// With `--browser-only`, the packages are left out.
import { existsSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { run } from './support/run.js';
import { generateSources, inputsOf, inRepository, step } from './support/steps.js';

const packages = readdirSync(inRepository('packages')).filter((name) =>
  existsSync(inRepository(`packages/${name}/package.json`)),
);

/** TypeScript leaves behind what it made from a source that has since gone. */
function removeStaleOutput(name: string): void {
  const output = inRepository(`packages/${name}/dist`);
  if (!existsSync(output)) return;
  // The browser bundle is being replaced meanwhile, and is never stale.
  const tops = readdirSync(output, { withFileTypes: true }).filter(
    ({ name }) => !/^browser(\.new)?$/.test(name),
  );
  const inside = (top: string): string[] =>
    readdirSync(`${output}/${top}`, { recursive: true, encoding: 'utf8' }).map(
      (path) => `${top}/${path}`,
    );
  for (const path of tops.flatMap((top) => [
    top.name,
    ...(top.isDirectory() ? inside(top.name) : []),
  ])) {
    const source = inRepository(`packages/${name}/src/${path.replace(/\.(js|d\.ts)$/, '.ts')}`);
    if (!existsSync(source)) rmSync(`${output}/${path}`, { recursive: true, force: true });
  }
}

/** Types are checked by `npm run check:types`, so this only emits. */
async function compilePackages(): Promise<void> {
  for (const name of packages) {
    const args = ['-p', `packages/${name}`, '--noCheck', '--customConditions', 'nemo-source'];
    const output = `packages/${name}/dist/${name === 'cli' ? 'main' : 'index'}.js`;
    await step(output, inputsOf(name), async () => (await run('tsc', args)) === 0);
    removeStaleOutput(name);
  }
}

/** Swaps the folder in at the end, so that a running server never sees half a bundle. */
async function bundleRuntime(digest: string): Promise<boolean> {
  const [{ build, mergeConfig }, { browserBundle }, { chunkGraph }] = await Promise.all([
    import('vite'),
    import('./support/bundle.js'),
    import('./support/chunk-graph.js'),
  ]);
  const folder = inRepository('packages/runtime/dist/browser');
  const entry = {
    nemo: inRepository('packages/runtime/src/browser.ts'),
    'restore-theme': inRepository('packages/runtime/src/theme/restore-theme.ts'),
  };
  await build(
    mergeConfig(browserBundle(entry, `${folder}.new`, digest.slice(0, 8)), {
      plugins: [chunkGraph()],
      build: { license: { fileName: 'licenses.md' } },
    }),
  );
  rmSync(folder, { recursive: true, force: true });
  renameSync(`${folder}.new`, folder);
  return true;
}

await generateSources();

const forBrowsers = packages.filter((name) => name !== 'cli' && name !== 'gateway');
await Promise.all([
  process.argv.includes('--browser-only') || compilePackages(),
  step(
    'packages/runtime/dist/browser',
    [
      ...forBrowsers.flatMap(inputsOf),
      'scripts/support/bundle.ts',
      'scripts/support/chunk-graph.ts',
    ],
    bundleRuntime,
  ),
]);
