import { existsSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { dirname, resolve, sep } from 'node:path';
import { watch } from 'chokidar';

export interface PathWatch {
  close(): Promise<void>;
}

/** A save is often several writes, and the watcher reports at most one change in 50 ms. */
const SETTLE_TIME = 75;
/** A file that is written without pause is still read this often. */
const LONGEST_WAIT = 500;
/** The watcher loses a folder that is replaced, and hears nothing of a link that is moved or of a network drive. */
const CHECK_INTERVAL = 1000;

/** Differs when one of the files has changed, or one of the folders is another. */
async function stampOf(paths: readonly string[]): Promise<string> {
  const found = await Promise.all(paths.map((path) => stat(path).catch(() => undefined)));
  return found
    .map((info) => (info?.isFile() ? [info.ino, info.size, info.mtimeMs] : info?.ino))
    .join(' ');
}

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
  let stamp = await stampOf(wanted);
  const watcher = watch([...new Set(wanted.map(nearestFolder))], {
    ignoreInitial: true,
    ignored: (path) => !isWanted(resolve(path)) && !leadsToWanted(resolve(path)),
  });

  let timer: NodeJS.Timeout | undefined;
  let firstChange: number | undefined;
  let isClosed = false;
  const noteChange = (): void => {
    clearTimeout(timer);
    firstChange ??= Date.now();
    const wait = Math.min(SETTLE_TIME, firstChange + LONGEST_WAIT - Date.now());
    timer = setTimeout(async () => {
      stamp = await stampOf(wanted);
      firstChange = undefined;
      if (!isClosed) onChange();
    }, wait);
  };
  const check = async (): Promise<void> => {
    const before = stamp;
    const now = await stampOf(wanted);
    if (isClosed) return;
    // A change that the watcher has reported meanwhile is not reported twice.
    if (now !== before && stamp === before && firstChange === undefined) noteChange();
    checker.refresh();
  };
  const checker = setTimeout(check, CHECK_INTERVAL).unref();
  watcher.on('all', noteChange);
  watcher.on('error', (error) => console.error(`Cannot watch for changes: ${String(error)}`));
  await new Promise<void>((ready) => watcher.once('ready', ready));
  return {
    close() {
      isClosed = true;
      clearTimeout(checker);
      clearTimeout(timer);
      return watcher.close();
    },
  };
}
