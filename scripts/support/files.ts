import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { repository } from './run.js';

const NOT_SOURCE = /^(node_modules|dist|generated|testing)$/;

/** The hand-written files under a folder of the repository, as sorted paths from its root. */
export function sourceFiles(folder: string): string[] {
  return readdirSync(join(repository, folder), { withFileTypes: true })
    .filter(({ name }) => !NOT_SOURCE.test(name) && !name.endsWith('.test.ts'))
    .flatMap((entry) =>
      entry.isDirectory() ? sourceFiles(`${folder}/${entry.name}`) : `${folder}/${entry.name}`,
    )
    .sort();
}

export function readSource(path: string): string {
  return readFileSync(join(repository, path), 'utf8');
}

/** Leaves an unchanged file alone, so that watchers and caches are not disturbed. */
export function writeGenerated(path: string, text: string): void {
  const file = join(repository, path);
  if (existsSync(file) && readFileSync(file, 'utf8') === text) return;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}
