import type { Diagnostic } from '@nemo-web/config';
import { unknownTheme } from '@nemo-web/config/internal';
import { loadTheme, themeKey, themeNames } from '@nemo-web/themes/load';
import { findUserTheme, userThemes } from './user-folder.js';

export const isPath = (name: string): boolean => /[./\\]/.test(name);

/** Warns of a name that is neither a path, a built-in theme's nor one of the user's. */
export async function checkThemeName(name: string): Promise<Diagnostic[]> {
  if (isPath(name) || (await loadTheme(name)) || (await findUserTheme(name))) return [];
  return [unknownTheme(name, [...themeNames.map(themeKey), ...(await userThemes()).keys()])];
}
