import type { ImportOptions } from '@nemo-web/themes';
import { fetchTheme } from '@nemo-web/themes/internal/fetch';
import type { Theme } from '@nemo-web/themes/tokens';
import type { App } from '../app/app.js';
import type { Warn } from './find-theme.js';

/** More than any theme file, so that the importer is the one to name the limit. */
const READ_LIMIT = 2 * 1024 * 1024;

export async function importFile(
  url: string,
  options: ImportOptions,
  app: App,
  warn: Warn,
): Promise<{ theme?: Theme; names: string[] }> {
  try {
    const load = (path: string): Promise<Uint8Array> =>
      app.network.load(path, undefined, READ_LIMIT);
    const result = await fetchTheme(url, load, options);
    result.diagnostics.forEach(warn);
    return result;
  } catch (error) {
    warn({
      code: 'missing-file',
      message: `Cannot read the theme ${url}: ${(error as Error).message}`,
    });
    return { names: [] };
  }
}
