import { statSync } from 'node:fs';
import { delimiter } from 'node:path';
import { InvalidArgumentError, Option } from 'commander';

function addFolders(text: string, earlier: string[] = []): string[] {
  const folders = text.split(RegExp(`[,${delimiter}]`)).filter(Boolean);
  const missing = folders.find((path) => !statSync(path, { throwIfNoEntry: false })?.isDirectory());
  if (missing) throw new InvalidArgumentError(`There is no folder ${missing}.`);
  return [...earlier, ...folders];
}

export function extensionDirsOption(): Option {
  const description = 'also look here for scripts and plugins; may be repeated';
  return new Option('--extension-dirs <folders>', description).argParser(addFolders);
}
