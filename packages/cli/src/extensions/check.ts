import { readFile } from 'node:fs/promises';
import { basename, parse, relative, resolve } from 'node:path';
import type { AppSpec, Diagnostic, PluginSpec } from '@nemo-web/config';
import { checkHandlers, ScriptFiles } from '@nemo-web/runtime/internal/scripts';
import {
  findPlugin,
  findScripts,
  isNative,
  isUrl,
  NATIVE_TYPES,
  pluginsAdded,
  type Places,
} from './find.js';
import { transpileComponent } from './transpile.js';

/** Reports scripts that are missing or do not parse, and handlers that no script defines. */
export async function checkScripts(spec: AppSpec, places: Places): Promise<Diagnostic[]> {
  const found = await findScripts(spec, places);
  // With no script at all, the handlers are the page's own business.
  if (found.length + spec.scripts.inline.length === 0) return [];
  const paths = found
    .filter(({ path }) => !isUrl(path))
    .map(({ path, at }) => ({ path: relative(places.folder, path) || '.', at }));

  const diagnostics: Diagnostic[] = [];
  const files = new ScriptFiles(
    { ...spec.scripts, paths },
    {
      load: (path) => readFile(resolve(places.folder, path)),
      report: (diagnostic) => diagnostics.push(diagnostic),
    },
  );
  const unknown = await checkHandlers(spec, files);
  // One missing folder is one problem, and a remote script may define anything.
  const canTell = files.named.size > 0 && paths.length === found.length;
  return [...diagnostics, ...(canTell ? unknown : [])];
}

function nativePlugin(path: string): Diagnostic {
  return {
    severity: 'warning',
    code: 'native-plugin',
    message: `\`${basename(path)}\` is a native plugin, which a browser cannot run.`,
    hint: 'write it in JavaScript, or build it for WebAssembly',
  };
}

async function checkPlugin(plugin: PluginSpec, places: Places): Promise<Diagnostic[]> {
  const { name, src, at } = plugin;
  if (src && isUrl(src)) return [];
  const path =
    (await findPlugin(plugin, places)) ?? (await findPlugin(plugin, places, NATIVE_TYPES));
  if (!path) {
    const message = `The plugin \`${name}\` was not found.`;
    const hint = src ? `nothing is at ${src}` : `add plugins/${name}.js, or use --extension-dirs`;
    return [{ severity: 'warning', code: 'missing-plugin', message, hint, ...at }];
  }
  if (isNative(path)) return [{ ...nativePlugin(path), ...at }];
  try {
    if (path.endsWith('.wasm')) await transpileComponent(await readFile(path));
    return [];
  } catch (error) {
    const message = `The plugin \`${name}\` cannot run: ${(error as Error).message}`;
    return [{ severity: 'error', code: 'plugin-failed', message, ...at }];
  }
}

/** Older desktop versions load every plugin that they find, so their configs may list none. */
async function checkUnlisted(places: Places): Promise<Diagnostic[]> {
  return (await pluginsAdded(places)).map((file) =>
    isNative(file)
      ? nativePlugin(file)
      : {
          severity: 'warning',
          code: 'unlisted-plugin',
          message: `The plugin \`${parse(file).name}\` is not loaded: the config lists no plugins.`,
          hint: 'name it in the `plugins` of `app`',
        },
  );
}

/** Looks for each plugin, and runs none. */
export async function checkPlugins(spec: AppSpec, places: Places): Promise<Diagnostic[]> {
  if (spec.plugins.length === 0) return checkUnlisted(places);
  return (await Promise.all(spec.plugins.map((plugin) => checkPlugin(plugin, places)))).flat();
}
