import type { Reporter } from '../diagnostics/reporter.js';
import { suggest } from '../diagnostics/suggest.js';
import type { Files } from '../document/files.js';
import { resolvePath } from '../text/paths.js';
import { positionOf, type Place } from '../text/source-file.js';
import { LOCK_FILE, PROJECT_FILE, readLock, readProject } from './project.js';

/** How far above the importing file its project's root may be. */
const MOST_FOLDERS_UP = 4;

/** A package is named as `host.tld/owner/name`, and a file has an extension of ours. */
export const isPackage = (name: string): boolean =>
  /^[\w-]+(\.[\w-]+)+\/./.test(name) && !/\.(nemo|xml)$/.test(name);

/** The folder into which desktop Nemo has fetched a package. Nothing is fetched here. */
export async function findPackage(
  name: string,
  at: Place,
  files: Files,
  reporter: Reporter,
): Promise<string | undefined> {
  const fail = (reason: string, hint?: string): undefined =>
    void reporter.error('missing-package', `Cannot import \`${name}\`: ${reason}.`, at, hint);
  if (!files.access.list)
    return fail(
      'a page cannot list its files',
      'run the app with `nemo serve`, or `nemo build` it',
    );

  for (let up = 0; up <= MOST_FOLDERS_UP; up++) {
    const inRoot = (path: string): string =>
      resolvePath('../'.repeat(up) + path, positionOf(at).file);
    const manifest = await files.readText(inRoot(PROJECT_FILE), at, true);
    if (!manifest) continue;
    const project = await readProject(manifest, reporter);
    if (!project) return undefined;
    const lock = await files.readText(inRoot(LOCK_FILE), at, true);
    const pinned = lock && (await readLock(lock, reporter)).get(name);
    const version = pinned ?? project.dependencies.get(name);
    if (version) return inRoot(`.nemo/packages/${name}@${version}`);
    return fail(
      `it is not among the dependencies in ${manifest.name}`,
      suggest(name, project.dependencies.keys()),
    );
  }
  return fail(`there is no ${PROJECT_FILE} to give its version`, 'start a local path with `./`');
}
