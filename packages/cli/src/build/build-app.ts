import { readFile } from 'node:fs/promises';
import { basename, join, relative, resolve, sep } from 'node:path';
import type { AppSpec, Diagnostic } from '@nemo-web/config';
import { specsOf } from '@nemo-web/config/internal';
import { toJson } from '@nemo-web/config/write';
import { relativeToEntry } from '@nemo-web/gateway/internal';
import { checkFile } from '../check-file.js';
import { publishExtensions, withStoreId } from '../extensions/publish.js';
import { ASSETS_FOLDER, RUNTIME_FOLDER } from '../locations.js';
import { OWN_PATH, SPEC_PATH, staticPageHtml } from '../serve/page.js';
import { PRIVATE_FILE } from '../serve/served-app.js';
import { hasErrors } from '../terminal/diagnostics.js';
import { publishThemes } from '../themes/publish.js';
import { AppFiles } from './app-files.js';
import { chooseChunks } from './chunks.js';
import {
  collectAssets,
  collectPlugins,
  collectScripts,
  collectSettings,
  collectThemes,
} from './collect.js';
import { needsOf } from './needs.js';
import type { BuildOptions } from './options.js';
import type { Files } from './out-folder.js';
import { loadPublicApp } from './public-spec.js';
import { checkFiles } from './secrets.js';
import { screensOf, usageOf } from './usage.js';

export interface Built {
  /** By their paths in the output. Absent if there is an error. */
  files?: Files;
  diagnostics: Diagnostic[];
}

const OWN = OWN_PATH.slice(1);
const PAGE_FILES = ['icon.svg', 'page.css', 'page.js'];

async function addCopies(
  paths: string[],
  folder: string,
  files: AppFiles,
  isPrivate: (path: string) => boolean,
): Promise<Diagnostic[]> {
  const diagnostics: Diagnostic[] = [];
  for (const given of paths) {
    const path = relative(folder, resolve(folder, given)).split(sep).join('/');
    if (await files.addTree(path, (inner) => !isPrivate(inner))) continue;
    const message = `Cannot copy ${given}: it is missing, hidden or outside the config's folder.`;
    diagnostics.push({ severity: 'error', code: 'missing-file', message });
  }
  return diagnostics;
}

/** The page, and as much of the runtime as the app can need. */
async function pageFiles(
  spec: AppSpec,
  scripts: string[],
  theme: string | undefined,
  gateway: string | undefined,
): Promise<Files> {
  const chunksOf = async (screens: AppSpec[]): ReturnType<typeof chooseChunks> =>
    chooseChunks(await needsOf(await usageOf(screens, scripts, theme), gateway !== undefined));
  const screens = screensOf(spec);
  const { copied } = await chunksOf(screens);
  const { preloaded } = await chunksOf(screens.slice(0, 1));
  const files: Files = new Map();
  for (const name of [...copied, 'licenses.md'])
    files.set(`${OWN}/runtime/${name}`, await readFile(join(RUNTIME_FOLDER, name)));
  for (const name of PAGE_FILES)
    files.set(`${OWN}/${name}`, await readFile(join(ASSETS_FOLDER, name)));
  // Without it, GitHub Pages leaves out every name that starts with an underscore.
  files.set('.nojekyll', '');
  return files.set('index.html', staticPageHtml(spec, { theme, gateway, preloaded }));
}

/** Works out every file of a static app, and writes none. */
export async function buildApp(file: string, options: BuildOptions): Promise<Built> {
  const { extensionDirs, copy = [] } = options;
  const checked = await checkFile(file, options.var, extensionDirs);
  if (hasErrors(checked.diagnostics)) return { diagnostics: checked.diagnostics };
  const { loaded, spec: publicSpec, diagnostics: found } = await loadPublicApp(file, options);
  if (!publicSpec) return { diagnostics: relativeToEntry(loaded.diagnostics, file) };

  const { folder } = loaded;
  const extensions = await publishExtensions(withStoreId(publicSpec, file), {
    folder,
    extensionDirs,
  });
  const themes = await publishThemes(extensions.spec, options.theme);
  const generated: Files = new Map([...extensions.files, ...themes.files] as [string, string][]);
  const { spec, diagnostics: ofThemes } = await collectThemes(themes.spec!, folder, generated);
  generated.set(SPEC_PATH.slice(1), JSON.stringify(JSON.parse(toJson(spec))));

  const own = new AppFiles(folder, extensions.folders);
  const privateFiles = new Set([...loaded.compiled.files, ...loaded.gatewayFiles]);
  const isPrivate = (path: string): boolean =>
    privateFiles.has(resolve(folder, path)) ||
    PRIVATE_FILE.test(basename(path)) ||
    loaded.isLiveFile(resolve(folder, path));
  const scripts: string[] = [];
  for (const part of specsOf(spec)) {
    const texts = await collectScripts(part, own);
    scripts.push(...texts);
    await collectPlugins(part, own);
    found.push(...(await collectAssets(part, texts, own, isPrivate)));
  }
  found.push(
    ...ofThemes,
    // A gateway keeps the project's settings itself.
    ...(options.gateway ? [] : await collectSettings(spec, own)),
    ...(await addCopies(copy, folder, own, isPrivate)),
  );
  const files: Files = new Map([...own.files, ...generated]);
  // A refusal above has said where the value is used.
  if (!hasErrors(found)) found.push(...checkFiles(files, loaded.hiddenEnv));

  const diagnostics = [...checked.diagnostics, ...relativeToEntry(found, file)];
  if (hasErrors(diagnostics)) return { diagnostics };
  const page = await pageFiles(spec, scripts, themes.override, options.gateway);
  return { files: new Map([...files, ...page]), diagnostics };
}
