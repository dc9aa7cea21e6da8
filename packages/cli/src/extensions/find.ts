/* Finds an app's scripts and plugins on disk, which a browser cannot do for itself. */
import { readdir, stat } from 'node:fs/promises';
import { extname, join, resolve } from 'node:path';
import type { AppSpec, PluginSpec, ScriptsSpec } from '@nemo-web/config';

export interface Places {
  /** The folder of the config. */
  folder: string;
  /** More folders with `scripts`, `plugins` and `wasm-plugins` in them. */
  extensionDirs?: readonly string[];
}

const PLUGIN_TYPES = ['.js', '.mjs', '.wasm'];
/** Desktop Nemo's libraries, which are found only to say that they cannot run. */
export const NATIVE_TYPES = ['.so', '.dylib', '.dll'];

export const isUrl = (path: string): boolean => /^[a-z][\w+.-]+:\/\//i.test(path);

export const isNative = (path: string): boolean => NATIVE_TYPES.includes(extname(path));

async function filesIn(folder: string): Promise<string[]> {
  const names = await readdir(folder).catch(() => []);
  // Editors and archivers leave hidden copies behind.
  return names.filter((name) => !name.startsWith('.')).sort();
}

async function scriptsIn(folder: string): Promise<string[]> {
  const names = (await filesIn(folder)).filter((name) => /\.rhai$/i.test(name));
  return names.map((name) => join(folder, name));
}

/** The app's script paths, absolute, with each folder that has scripts replaced by them. */
export async function findScripts(
  { scripts }: AppSpec,
  { folder, extensionDirs = [] }: Places,
): Promise<ScriptsSpec['paths']> {
  const own = scripts.paths.map(async ({ path, at }) => {
    if (isUrl(path)) return [{ path, at }];
    const absolute = resolve(folder, path.replaceAll('\\', '/'));
    const listed = await scriptsIn(absolute);
    return (listed.length > 0 ? listed : [absolute]).map((file) => ({ path: file, at }));
  });
  const added = extensionDirs.map(async (dir) =>
    (await scriptsIn(resolve(dir, 'scripts'))).map((path) => ({ path })),
  );
  return (await Promise.all([...own, ...added])).flat();
}

/** `libpid_control.js`, `pid-control-plugin.wasm` and `pid-control.js` are one name. */
function isNamed(file: string, name: string): boolean {
  const dashed = (text: string): string => text.replaceAll('_', '-');
  const stem = dashed(file.slice(0, -extname(file).length));
  return [stem, stem.replace(/^lib/, '').replace(/-plugin$/, '')].includes(dashed(name));
}

const foldersIn = (dir: string): string[] => [
  resolve(dir, 'plugins'),
  resolve(dir, 'wasm-plugins'),
];

export function pluginFolders({ folder, extensionDirs = [] }: Places): string[] {
  return [
    ...foldersIn(folder),
    ...extensionDirs.flatMap((dir) => [...foldersIn(dir), resolve(dir)]),
  ];
}

/** The files of the plugins in the `plugins` and `wasm-plugins` of the folders that were added. */
export async function pluginsAdded({ extensionDirs = [] }: Places): Promise<string[]> {
  const files = (await Promise.all(extensionDirs.flatMap(foldersIn).map(filesIn))).flat();
  return files.filter((file) => PLUGIN_TYPES.includes(extname(file)) || isNative(file));
}

/** The file of a plugin, if it is there. */
export async function findPlugin(
  { name, src }: PluginSpec,
  places: Places,
  types = PLUGIN_TYPES,
): Promise<string | undefined> {
  if (src !== undefined) {
    const path = resolve(places.folder, src);
    return (await stat(path).catch(() => undefined))?.isFile() ? path : undefined;
  }
  for (const folder of pluginFolders(places)) {
    const files = await filesIn(folder);
    const file = files.find((file) => types.includes(extname(file)) && isNamed(file, name));
    if (file) return join(folder, file);
  }
  return undefined;
}
