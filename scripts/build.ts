// Builds the packages and the browser bundle. What has not changed since its last build is kept.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { readSource, sourceFiles, writeGenerated } from './support/files.js';
import { repository, run } from './support/run.js';

const inRepository = (path: string): string => join(repository, path);
const packages = readdirSync(inRepository('packages')).filter((name) =>
  existsSync(inRepository(`packages/${name}/package.json`)),
);

/** Runs `make` unless `output` was last made from these very files. A failure stops no other step. */
async function step(
  output: string,
  inputs: string[],
  make: (digest: string) => Promise<boolean>,
): Promise<void> {
  const stamp = `node_modules/.cache/nemo-build/${output.replaceAll('/', '-')}`;
  const hash = createHash('sha1');
  for (const path of ['pnpm-lock.yaml', 'tsconfig.base.json', ...inputs])
    hash.update(path).update(readSource(path));
  const digest = hash.digest('hex');
  if (
    [output, stamp].every((path) => existsSync(inRepository(path))) &&
    readSource(stamp) === digest
  )
    return;
  console.error(`Building ${output}`);
  if (await make(digest)) writeGenerated(stamp, digest);
  else process.exitCode = 1;
}

function inputsOf(name: string): string[] {
  const generated = `packages/${name}/src/generated`;
  return [
    ...sourceFiles(`packages/${name}/src`),
    ...(existsSync(inRepository(generated)) ? sourceFiles(generated) : []),
  ];
}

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

const described = [
  'packages/components/src',
  'packages/components/scripts',
  'packages/themes',
  'themes',
  'scripts',
];
await step(
  'packages/config/src/generated',
  described.flatMap(sourceFiles),
  async () => (await run('tsx', ['scripts/generate.ts'])) === 0,
);

const forBrowsers = packages.filter((name) => name !== 'cli' && name !== 'gateway');
await Promise.all([
  compilePackages(),
  step(
    'packages/runtime/dist/browser',
    [...forBrowsers.flatMap(inputsOf), 'scripts/support/bundle.ts'],
    bundleRuntime,
  ),
]);
