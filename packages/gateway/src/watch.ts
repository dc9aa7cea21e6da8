import { existsSync } from 'node:fs';
import { dirname, resolve, sep } from 'node:path';
import { watch } from 'chokidar';

export interface PathWatch {
  close(): Promise<void>;
}

/** A save is often several writes, and the watcher reports at most one change in 50 ms. */
const SETTLE_TIME = 75;
/** A file that is written without pause is still read this often. */
const LONGEST_WAIT = 500;

function nearestFolder(path: string): string {
  const folder = dirname(path);
  return folder === path || existsSync(folder) ? folder : nearestFolder(folder);
}

/**
 * Calls `onChange` when one of these files, or a file in one of these folders, has settled after
 * a change. It watches the folders above them, so it survives an editor's rename-and-replace and
 * sees a file that does not exist yet.
 */
export async function watchPaths(
  paths: readonly string[],
  onChange: () => void,
): Promise<PathWatch> {
  const wanted = paths.map((path) => resolve(path));
  const isWanted = (path: string): boolean =>
    wanted.some((other) => other === path || other === dirname(path));
  const leadsToWanted = (path: string): boolean =>
    wanted.some((other) => other.startsWith(path.endsWith(sep) ? path : path + sep));
  const watcher = watch([...new Set(wanted.map(nearestFolder))], {
    ignoreInitial: true,
    ignored: (path) => !isWanted(resolve(path)) && !leadsToWanted(resolve(path)),
  });

  let timer: NodeJS.Timeout | undefined;
  let firstChange: number | undefined;
  watcher.on('all', () => {
    clearTimeout(timer);
    firstChange ??= Date.now();
    const wait = Math.min(SETTLE_TIME, firstChange + LONGEST_WAIT - Date.now());
    timer = setTimeout(() => {
      firstChange = undefined;
      onChange();
    }, wait);
  });
  watcher.on('error', (error) => console.error(`Cannot watch for changes: ${String(error)}`));
  await new Promise<void>((ready) => watcher.once('ready', ready));
  return {
    close() {
      clearTimeout(timer);
      return watcher.close();
    },
  };
}
