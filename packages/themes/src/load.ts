import { builtInThemes } from './generated/built-in.js';
import { themeKey } from './names.js';
import { defaultTheme, type Theme } from './tokens/theme.js';

export { themeKey };
export type { Theme };

/** The names of the built-in themes, the default first. */
export const themeNames: readonly string[] = [
  defaultTheme.name,
  ...builtInThemes.map((theme) => theme.name),
];

/** Importing a module again waits for a task, which may come frames later. */
const fetched: Record<string, Theme> = {};

/**
 * Fetches a built-in theme by its name or the name of one of its modes. Case does not matter, and
 * spaces, hyphens and underscores are alike. Resolves to `undefined` for any other name.
 */
export async function loadTheme(name: string): Promise<Theme | undefined> {
  const key = themeKey(name);
  if (key === defaultTheme.name) return defaultTheme;

  for (const entry of builtInThemes) {
    const mode = entry.light === key ? 'light' : entry.dark === key ? 'dark' : undefined;
    const isWhole = themeKey(entry.name) === key;
    if (!isWhole && !mode) continue;
    const theme = (fetched[entry.name] ??= (await entry.load()).default);
    return isWhole ? theme : { ...theme, mode };
  }
  return undefined;
}
