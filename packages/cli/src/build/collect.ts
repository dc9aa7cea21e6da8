/* Finds the files that an app fetches while it runs. Nothing else of its folder is copied. */
import { readFile } from 'node:fs/promises';
import { basename, posix, resolve } from 'node:path';
import type { AppSpec, Diagnostic } from '@nemo-web/config';
import { decodeText, toText } from '@nemo-web/config/internal';
import { ScriptFiles } from '@nemo-web/runtime/internal/scripts';
import { readLayer } from '@nemo-web/settings/internal';
import { isUrl } from '../extensions/find.js';
import { PLUGIN_FILES } from '../extensions/publish.js';
import { importThemeFile } from '../themes/import-file.js';
import { addressesInText, addressesOf, pathOf, type AppFiles } from './app-files.js';
import type { Files } from './out-folder.js';
import { refuseFile } from './secrets.js';

const QUOTED = /["'`(]([\w./@-]+\.\w+)["'`)]/g;

/** Adds the scripts and all that they import, by running the runtime's own loader. Gives their texts. */
export async function collectScripts(spec: AppSpec, files: AppFiles): Promise<string[]> {
  const texts: string[] = [];
  const load = async (url: string): Promise<Uint8Array> => {
    const bytes = isUrl(url) ? undefined : await files.add(posix.normalize(url));
    if (!bytes) throw new Error('There is no such script.');
    texts.push(decodeText(bytes).text);
    return bytes;
  };
  // The checks have reported what is missing.
  await new ScriptFiles(spec.scripts, { load, report: () => undefined }).load([]);
  return texts;
}

/** Adds each plugin, and the modules, styles and pictures that its code names. */
export async function collectPlugins({ plugins }: AppSpec, files: AppFiles): Promise<void> {
  const paths = new Set(plugins.flatMap(({ src = '' }) => pathOf(src) ?? []));
  for (const path of paths) {
    const bytes = PLUGIN_FILES.test(path) ? await files.add(path) : undefined;
    if (!bytes || !/\.(m?js|css)$/.test(path)) continue;
    for (const [, named] of Buffer.from(bytes).toString().matchAll(QUOTED))
      paths.add(posix.join(posix.dirname(path), named!));
  }
}

/** Adds the data, pictures and downloads that the config and its scripts name. */
export async function collectAssets(
  spec: AppSpec,
  scripts: string[],
  files: AppFiles,
  isPrivate: (path: string) => boolean,
): Promise<Diagnostic[]> {
  const diagnostics: Diagnostic[] = [];
  const code = [...scripts, ...spec.scripts.inline.map(({ text }) => text)];
  for (const address of [...addressesOf(spec), ...code.flatMap(addressesInText)]) {
    const path = pathOf(address);
    if (path && !isPrivate(path)) await files.add(path);
  }
  for (const { name, type, options, computed, at } of spec.sources) {
    const address = toText(type === 'file' ? options.path : options.url);
    const path = pathOf(address);
    // A source's own file is data, whatever its name.
    if (path && type === 'file' && (await files.add(path))) continue;
    const isUnknown = type === 'file' && (computed?.path || address.includes('{{'));
    if (type !== 'file' || !(path || isUnknown)) continue;
    const message = isUnknown
      ? `The path of \`${name}\` depends on live data, so its files are not copied.`
      : `\`${name}\` reads ${address}, which is missing or hidden.`;
    const hint = isUnknown ? 'name their folder with --copy' : 'put it beside the output yourself';
    diagnostics.push({ severity: 'warning', code: 'not-copied', message, hint, ...at });
  }
  return diagnostics;
}

/** Adds the project's settings, which a static host serves for reading only. */
export async function collectSettings(
  { settings }: AppSpec,
  files: AppFiles,
): Promise<Diagnostic[]> {
  const path = pathOf(settings?.file ?? '');
  const bytes = path && (await files.add(path));
  if (!bytes) return [];
  // Read as the user's layer, which is the one that may hold a password.
  const passwords = settings!.schema.filter(({ type }) => type === 'password');
  const { values } = readLayer(decodeText(bytes).text, passwords, 'user');
  return [...values].flatMap(([name, password]) =>
    password ? refuseFile(path, `the password \`${name}\``) : [],
  );
}

/** Imports the config's own theme file now, so that the page needs no importer but that of JSON. */
export async function collectThemes(
  spec: AppSpec,
  folder: string,
  files: Files,
): Promise<{ spec: AppSpec; diagnostics: Diagnostic[] }> {
  const diagnostics: Diagnostic[] = [];
  let { theme } = spec;
  const name = theme?.name ?? '';
  if (/[./]/.test(name) && pathOf(name) && !files.has(name)) {
    const imported = await importThemeFile(resolve(folder, name), { contrast: theme!.contrast });
    diagnostics.push(...imported.diagnostics);
    theme = { ...theme, name: '_nemo/themes/app.json' };
    if (imported.theme) files.set(theme.name!, JSON.stringify(imported.theme));
  }
  // A set stays as it is, since a picker or a script may ask for any theme in it.
  const sets = spec.themeSets.map(async (path, index) => {
    if (!pathOf(path)) return path;
    const url = `_nemo/themes/${index}/${basename(path)}`;
    try {
      files.set(url, await readFile(resolve(folder, path)));
    } catch {
      const message = `Cannot read the theme set ${path}.`;
      diagnostics.push({ severity: 'error', code: 'missing-file', message });
    }
    return url;
  });
  return { spec: { ...spec, theme, themeSets: await Promise.all(sets) }, diagnostics };
}
