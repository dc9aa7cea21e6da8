// Packs the built packages as npm tarballs, into `tarballs` or the folder that is given.
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { readSource } from './support/files.js';
import { run } from './support/run.js';
import { inRepository } from './support/steps.js';

interface Manifest {
  version: string;
  files: string[];
  sideEffects: boolean | string[];
}

/** A package's manifest without what only this repository understands. */
function published(manifest: Manifest): string {
  const text = JSON.stringify(
    manifest,
    (key, value: unknown) => {
      if (key === 'nemo-source' || key === 'devDependencies') return undefined;
      if (key === 'sideEffects' && Array.isArray(value))
        return value.filter((path: string) => !path.startsWith('./src/'));
      // The packages are versioned together, and use each other's internals.
      return typeof value === 'string' && value.startsWith('workspace:') ? manifest.version : value;
    },
    2,
  );
  return `${text}\n`;
}

function stage(name: string, parent: string): string {
  const folder = join(parent, name);
  const manifest = JSON.parse(readSource(`packages/${name}/package.json`)) as Manifest;
  for (const path of [...manifest.files, 'README.md'])
    cpSync(inRepository(`packages/${name}/${path}`), join(folder, path), { recursive: true });
  cpSync(inRepository('LICENSE'), join(folder, 'LICENSE'));
  writeFileSync(join(folder, 'package.json'), published(manifest));
  return folder;
}

const [given] = process.argv.slice(2);
// npm moves to the repository, but a path is relative to where the user typed it.
const out = given ? resolve(process.env.INIT_CWD ?? '', given) : inRepository('tarballs');
const staging = mkdtempSync(join(tmpdir(), 'nemo-pack-'));
try {
  const folders = readdirSync(inRepository('packages'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => stage(name, staging));
  mkdirSync(out, { recursive: true });
  // All of the folder is installed at once, so it must hold one version.
  for (const name of readdirSync(out))
    if (/^nemo-web-[a-z]+-\d.*\.tgz$/.test(name)) rmSync(join(out, name));
  const args = ['pack', ...folders, '--pack-destination', out, '--loglevel=error'];
  process.exitCode = await run('npm', args, { cwd: staging });
} finally {
  rmSync(staging, { recursive: true, force: true });
}
