import { realpath } from 'node:fs/promises';
import type { Json, JsonObject } from '@nemo-web/config';
import { decodeText, toText } from '@nemo-web/config/internal';
import type { Change, Setting } from '@nemo-web/settings';
import { applyChange, MAX_FILE_SIZE } from '@nemo-web/settings/internal';
import type { SourceDriver } from '@nemo-web/sources/internal/driver';
import { onAbort } from '@nemo-web/sources/internal/link';
import { poll } from '@nemo-web/sources/internal/poll';
import type { SinkDriver } from '@nemo-web/sources/internal/sink';
import { causeOf, readAtMost } from '../compile-file.js';
import { watchPaths } from '../watch.js';
import { writeAtomically } from '../write-atomically.js';

/** A character takes up to four bytes. */
const MOST_BYTES = MAX_FILE_SIZE * 4;

/** The project's settings as text, and how to write other text the way the file was saved. */
async function readSettingsFile(
  path: string,
): Promise<{ text: string; encode(text: string): string }> {
  const bytes = await readAtMost(path, MOST_BYTES).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT') return new Uint8Array();
    throw new Error(`The file cannot be read: ${causeOf(error)}.`);
  });
  const mark = bytes[0] === 0xef || bytes[0] === 0xff || bytes[0] === 0xfe ? '\uFEFF' : '';
  const lineEnd = bytes.includes(0x0d) ? '\r\n' : '\n';
  return {
    // One character past the limit is enough for a reader to refuse it.
    text: decodeText(bytes).text.slice(0, MAX_FILE_SIZE + 1),
    encode: (text) => mark + text.replaceAll('\n', lineEnd),
  };
}

/** The text of the project's settings, now and after each change on disk. */
export const settingsSource: SourceDriver = async (options, feed) => {
  const path = toText(options.path);
  const target = await realpath(path).catch(() => path);
  const watcher = await watchPaths([path, target], () => feed.onRefresh?.());
  onAbort(feed.signal, () => void watcher.close());
  await poll(
    feed,
    { interval: undefined, retries: true },
    async () => (await readSettingsFile(path)).text,
  );
};

async function save(change: Json, options: JsonObject): Promise<string> {
  const path = toText(options.path);
  const { text, encode } = await readSettingsFile(path);
  const next = applyChange(
    text,
    change as Change,
    options.schema as unknown as Setting[],
    'project',
  );
  await writeAtomically(path, encode(next)).catch((error: unknown) => {
    throw new Error(`The file cannot be written: ${causeOf(error)}.`);
  });
  return next;
}

/** Checks a change against the schema, and makes it in the file as it is now. It replies with the text. */
export const settingsSink: SinkDriver = () => {
  // One at a time, or the second of two would undo the first.
  let last: Promise<unknown> = Promise.resolve();
  return (change, options) => {
    const saving = last.then(() => save(change, options));
    last = saving.catch(() => undefined);
    return saving;
  };
};
