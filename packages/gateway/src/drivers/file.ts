import { existsSync } from 'node:fs';
import { realpath } from 'node:fs/promises';
import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Json, JsonObject } from '@nemo-web/config';
import { toText } from '@nemo-web/config/internal';
import { MAX_MESSAGE_SIZE, tooLarge, type SourceDriver } from '@nemo-web/sources/internal/driver';
import { parseFormat } from '@nemo-web/sources/internal/formats';
import { onAbort } from '@nemo-web/sources/internal/link';
import { poll } from '@nemo-web/sources/internal/poll';
import { causeOf, readAtMost } from '../compile-file.js';
import { watchPaths } from '../watch.js';

/** How long a writer gets to finish a file that was found missing, empty or unreadable. */
const SECOND_LOOK = 300;

/** Paths are relative to the config. Desktop Nemo's are relative to the working folder, so that is tried next. */
export function locate(path: string, folder: string): string {
  const expanded = path.replace(/^~(?=[\\/])/, homedir());
  const beside = resolve(folder, expanded);
  return !existsSync(beside) && existsSync(expanded) ? resolve(expanded) : beside;
}

async function read(
  path: string,
  { format, encoding }: JsonObject,
  mayBeEmpty: boolean,
): Promise<Json> {
  const bytes = await readAtMost(path, MAX_MESSAGE_SIZE).catch((error: unknown) => {
    throw new Error(`The file cannot be read: ${causeOf(error)}.`);
  });
  if (bytes.length > MAX_MESSAGE_SIZE) throw tooLarge('file');
  if (bytes.length === 0 && !mayBeEmpty) throw new Error('The file is empty.');
  return parseFormat(bytes, format as string | undefined, encoding as string | undefined);
}

export function fileSource(folder: string): SourceDriver {
  return async (options, feed) => {
    const { path: written, watch, interval } = options;
    const path = locate(toText(written), folder);
    if (watch) {
      const target = await realpath(path).catch(() => path);
      const watcher = await watchPaths([path, target], () => feed.onRefresh?.());
      onAbort(feed.signal, () => void watcher.close());
    }
    const look = (mayBeEmpty: boolean): Promise<Json> => read(path, options, mayBeEmpty);
    await poll(feed, { interval, retries: true }, () =>
      look(false).catch(async () => {
        await sleep(SECOND_LOOK, undefined, { signal: feed.signal });
        return look(true);
      }),
    );
  };
}
