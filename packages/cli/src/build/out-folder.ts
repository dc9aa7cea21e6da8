import { lstat, mkdir, readdir, readFile, rm, rmdir, writeFile } from 'node:fs/promises';
import { dirname, join, posix } from 'node:path';
import { Failure } from '../terminal/exit.js';

/** Lists what a build wrote, which is all that the next one may remove. */
export const RECORD = '.nemo-build.json';

export type Files = Map<string, string | Uint8Array>;

const staysInside = (path: unknown): path is string =>
  typeof path === 'string' && !/^[\\/]|^\w:|(^|[\\/])\.\.([\\/]|$)/.test(path);

async function readRecord(folder: string): Promise<string[] | undefined> {
  try {
    const text = await readFile(join(folder, RECORD), 'utf8');
    const { version, files } = JSON.parse(text) as { version: unknown; files: unknown[] };
    return version === 1 && files.every(staysInside) ? files : undefined;
  } catch {
    return undefined;
  }
}

/** The files of the last build in `folder`. Refuses a folder that holds anyone else's. */
async function claim(folder: string): Promise<string[]> {
  const names = await readdir(folder).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT') return [];
    throw error.code === 'ENOTDIR' ? new Failure(`${folder} is not a folder.`) : error;
  });
  const earlier = await readRecord(folder);
  // A fresh checkout of a branch to publish from holds only its `.git`.
  if (earlier || names.every((name) => name === '.git')) return earlier ?? [];
  throw new Failure(
    `${folder} is not empty, and nemo build did not make it. Give --out a new or empty folder.`,
  );
}

async function remove(folder: string, path: string): Promise<void> {
  await rm(join(folder, path), { force: true });
  for (let parent = posix.dirname(path); parent !== '.'; parent = posix.dirname(parent))
    await rmdir(join(folder, parent)).catch(() => undefined);
}

async function replaceFiles(folder: string, files: Files): Promise<void> {
  const earlier = new Set(await claim(folder));
  for (const path of files.keys()) {
    if (earlier.has(path) || !(await lstat(join(folder, path)).catch(() => undefined))) continue;
    throw new Failure(`${join(folder, path)} is in the way, and nemo build did not write it.`);
  }
  const record = (paths: string[]): Promise<void> =>
    writeFile(join(folder, RECORD), JSON.stringify({ version: 1, files: [...new Set(paths)] }));

  await mkdir(folder, { recursive: true });
  // Recorded first, so that a build which is cut short leaves a folder that the next can take.
  await record([...earlier, ...files.keys()]);
  for (const [path, content] of files) {
    await mkdir(dirname(join(folder, path)), { recursive: true });
    await writeFile(join(folder, path), content);
  }
  for (const path of earlier) if (!files.has(path)) await remove(folder, path);
  await record([...files.keys()]);
}

/** Replaces the last build in `folder`. What others have put there since, such as a CNAME, stays. */
export async function writeOutFolder(folder: string, files: Files): Promise<void> {
  await replaceFiles(folder, files).catch((error: Error) => {
    throw error instanceof Failure
      ? error
      : new Failure(`Cannot write ${folder}: ${error.message}`);
  });
}
