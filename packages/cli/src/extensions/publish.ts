import { createHash } from 'node:crypto';
import { readFile, stat } from 'node:fs/promises';
import { basename, dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import type { AppSpec, PluginSpec } from '@nemo-web/config';
import { findPlugin, findScripts, isUrl, pluginFolders, type Places } from './find.js';
import { transpileComponent } from './transpile.js';

/** Beside the app's own files. What is under it does not come from the app's folder. */
const PREFIX = '_extensions/';
const SCRIPT_FILES = /\.rhai$/i;
/** What a plugin may bring with it. Anything else near it stays private. */
export const PLUGIN_FILES = /\.(m?js|wasm|css|svg|png|woff2)$/i;

/** An app's scripts and plugins as a browser needs them. URLs are relative to the config. */
export interface PublishedExtensions {
  /** The spec, with every script and plugin named by its URL. */
  spec: AppSpec;
  /** Generated files, by URL. */
  files: Map<string, Uint8Array>;
  /** Folders outside the app's own, by URL, and which of their files belong to the app. */
  folders: Map<string, { path: string; include: RegExp }>;
  /** Where a change means that this has to be done again. */
  watched: string[];
}

const shortHash = (text: string): string =>
  createHash('sha1').update(text).digest('hex').slice(0, 12);

/**
 * Lists script folders, finds plugins and transpiles those that are WebAssembly. A server answers
 * with the result, and a static build writes it out. What is missing is left for the checks.
 */
export async function publishExtensions(
  spec: AppSpec,
  places: Places,
): Promise<PublishedExtensions> {
  const files: PublishedExtensions['files'] = new Map();
  const folders: PublishedExtensions['folders'] = new Map();
  const watched = (places.extensionDirs ?? []).map((dir) => resolve(dir, 'scripts'));
  if (spec.plugins.length > 0) watched.push(...pluginFolders(places));

  function urlOf(path: string, include: RegExp): string {
    if (isUrl(path)) return path;
    watched.push(path, dirname(path) === places.folder ? path : dirname(path));
    const inside = relative(places.folder, path);
    const segments = inside.split(sep);
    const isOutside = isAbsolute(inside) || segments.some((segment) => segment.startsWith('.'));
    if (!isOutside || !include.test(path)) return segments.join('/') || '.';
    const url = `${PREFIX}${shortHash(dirname(path) + include.source)}/`;
    folders.set(url, { path: dirname(path), include });
    return url + basename(path);
  }

  async function publishPlugin(plugin: PluginSpec): Promise<PluginSpec> {
    const path = await findPlugin(plugin, places);
    if (!path) return plugin;
    const url = urlOf(path, PLUGIN_FILES);
    // A browser imports a URL only once, so a changed module needs another.
    if (!path.endsWith('.wasm'))
      return { ...plugin, src: `${url}?v=${(await stat(path)).mtimeMs}` };
    const transpiled = await transpileComponent(await readFile(path)).catch(() => undefined);
    if (!transpiled) return { ...plugin, src: url };
    const start = `${PREFIX}${transpiled.digest}/`;
    for (const [name, bytes] of Object.entries(transpiled.files)) files.set(start + name, bytes);
    return { ...plugin, src: start + transpiled.entry };
  }

  const found = await findScripts(spec, places);
  const paths = found.map(({ path, at }) => ({
    path: urlOf(path, SCRIPT_FILES),
    ...(at && { at }),
  }));
  const plugins = await Promise.all(spec.plugins.map(publishPlugin));
  return {
    spec: { ...spec, scripts: { ...spec.scripts, paths }, plugins },
    files,
    folders,
    watched,
  };
}

/** Apps that are served in turn on one port share a URL, so their stored files need telling apart. */
export function withStoreId(spec: AppSpec, configPath: string): AppSpec {
  if (!spec.scripts.features.includes('file-io')) return spec;
  return { ...spec, app: { id: shortHash(resolve(configPath)), ...spec.app } };
}
