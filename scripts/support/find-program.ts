import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The first of these names that is on the PATH, or else the first of the other paths that exists. */
export function findProgram(names: string[], ...elsewhere: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const candidates = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return [...candidates, ...elsewhere].find((path) => existsSync(path));
}
