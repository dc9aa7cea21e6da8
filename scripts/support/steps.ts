import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readSource, sourceFiles, writeGenerated } from './files.js';
import { repository, run } from './run.js';

export const inRepository = (path: string): string => join(repository, path);

/** Runs `make` unless `output` was last made from these very files. A failure stops no other step. */
export async function step(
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

/** The sources of a package, with those that are generated. */
export function inputsOf(name: string): string[] {
  const generated = `packages/${name}/src/generated`;
  return [
    ...sourceFiles(`packages/${name}/src`),
    ...(existsSync(inRepository(generated)) ? sourceFiles(generated) : []),
  ];
}

/** Writes the manifest, the catalogue and the other generated sources, if they are out of date. */
export async function generateSources(): Promise<void> {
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
}
