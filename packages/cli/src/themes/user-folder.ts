import { readdir, readFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { Diagnostic, ThemeSpec } from '@nemo-web/config';
import { decodeText } from '@nemo-web/config/internal';

function userFolder(): string {
  const { XDG_CONFIG_HOME, APPDATA } = process.env;
  const parent = XDG_CONFIG_HOME || (process.platform === 'win32' && APPDATA);
  return join(parent || join(homedir(), '.config'), 'nemo');
}

export const userThemesFolder = (): string => join(userFolder(), 'themes');
const userConfigFile = (): string => join(userFolder(), 'config.json');

/** The user's theme files, by the name that finds each. Our own JSON wins over any other file. */
export async function userThemes(): Promise<Map<string, string>> {
  const files = await readdir(userThemesFolder()).catch((): string[] => []);
  const { themeSlug } = await import('@nemo-web/themes/write');
  const entries = files
    .filter(
      (file) => /\.(json|toml|ya?ml|itermcolors)$/.test(file) && !/\.tokens\.json$/.test(file),
    )
    .sort((a, b) => Number(a.endsWith('.json')) - Number(b.endsWith('.json')))
    .map((file) => [themeSlug(stemOf(file)), join(userThemesFolder(), file)] as const);
  return new Map(entries);
}

/** A file's name without its extension, or the two that a theme may have. */
export function stemOf(file: string): string {
  return file.replace(/(\.theme)?\.[^.]+$/, '');
}

export async function findUserTheme(name: string): Promise<string | undefined> {
  const { themeSlug } = await import('@nemo-web/themes/write');
  return (await userThemes()).get(themeSlug(name));
}

/** The theme and mode that the user wants for apps that name none. */
export async function readUserDefaults(
  warn: (diagnostic: Diagnostic) => void,
): Promise<Pick<ThemeSpec, 'name' | 'mode'>> {
  const file = userConfigFile();
  try {
    const { text } = decodeText(await readFile(file));
    const { version = 1, theme, mode } = JSON.parse(text) as Record<string, unknown>;
    if (version !== 1) throw new Error('only format version 1 is known');
    if (theme !== undefined && typeof theme !== 'string') throw new Error('"theme" must be a name');
    if (mode !== undefined && mode !== 'light' && mode !== 'dark' && mode !== 'system') {
      throw new Error('"mode" must be light, dark or system');
    }
    return { name: theme, mode };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return {};
    const message = `Your settings are not used: ${(error as Error).message}.`;
    warn({ severity: 'warning', code: 'user-config', message, file });
    return {};
  }
}
