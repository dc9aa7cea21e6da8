import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import type { ImportOptions, ImportResult } from '@nemo-web/themes';

/** More than any theme file, so that the importer is the one to name the limit. */
const READ_LIMIT = 2 * 1024 * 1024;

const readStart = (path: string): Promise<Uint8Array> =>
  buffer(createReadStream(path, { end: READ_LIMIT }));

/** Imports a theme from the disk. A file that cannot be read is one more diagnostic. */
export async function importThemeFile(
  file: string,
  options: Pick<ImportOptions, 'contrast' | 'variant'> = {},
): Promise<ImportResult> {
  const { fetchTheme } = await import('@nemo-web/themes/internal/fetch');
  try {
    return await fetchTheme(file, readStart, options);
  } catch (error) {
    const { code, message: cause } = error as NodeJS.ErrnoException;
    const message = `Cannot read the theme: ${code === 'ENOENT' ? 'there is no such file' : cause}.`;
    const diagnostics = [{ severity: 'error' as const, code: 'missing-file', message, file }];
    return { diagnostics, names: [], adjustments: [] };
  }
}
