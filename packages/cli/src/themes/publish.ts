import { existsSync } from 'node:fs';
import type { AppSpec } from '@nemo-web/config';
import { printDiagnostics } from '../terminal/diagnostics.js';
import { checkThemeName, isPath } from './check-name.js';
import { importThemeFile } from './import-file.js';
import { findUserTheme, readUserDefaults } from './user-folder.js';

/** The themes that only this machine has, as a browser can get them. */
export interface PublishedThemes {
  /** The spec, with the user's default theme where it names none. */
  spec: AppSpec | undefined;
  /** The page's `theme` attribute. */
  override: string | undefined;
  /** Finished themes as JSON, by URL relative to the page. */
  files: Map<string, string>;
  watched: string[];
}

/**
 * Finds `--theme` and the config's theme among the user's own, which come before the built-in ones.
 * @param override - A name, a file's path or a URL.
 */
export async function publishThemes(
  spec: AppSpec | undefined,
  override: string | undefined,
): Promise<PublishedThemes> {
  const published: PublishedThemes = { spec, override, files: new Map(), watched: [] };
  const contrast = spec?.theme?.contrast;
  const publish = async (file: string | undefined, role: string): Promise<string | undefined> => {
    if (!file) return undefined;
    published.watched.push(file);
    const { theme, diagnostics } = await importThemeFile(file, { contrast });
    printDiagnostics(diagnostics);
    if (!theme) return undefined;
    const url = `_nemo/themes/${role}.json`;
    published.files.set(url, JSON.stringify(theme));
    return url;
  };

  if (override) {
    const isFile = isPath(override) && existsSync(override);
    const url = await publish(isFile ? override : await findUserTheme(override), 'override');
    if (url) published.override = url;
    else if (!spec?.themeSets.length) printDiagnostics(await checkThemeName(override));
  }
  if (!spec) return published;

  const own = spec.theme?.name;
  const defaults = own ? {} : await readUserDefaults((problem) => printDiagnostics([problem]));
  const name = own ?? defaults.name;
  const mode = spec.theme?.mode ?? defaults.mode;
  // The app's own theme sets come first, and only the browser opens those.
  const mayBeUsers = name && !(own && (isPath(own) || spec.themeSets.length > 0));
  const url = mayBeUsers ? await publish(await findUserTheme(name), 'default') : undefined;
  if (name ?? mode) published.spec = { ...spec, theme: { ...spec.theme, name: url ?? name, mode } };
  return published;
}
