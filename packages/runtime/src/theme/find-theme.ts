import type { AppSpec, Diagnostic, ThemeSpec } from '@nemo-web/config';
import { unknownTheme } from '@nemo-web/config/internal';
import { loadTheme, themeKey, themeNames } from '@nemo-web/themes/load';
import { defaultTheme, type Theme } from '@nemo-web/themes/tokens';
import type { App } from '../app/app.js';

export type Warn = (diagnostic: Omit<Diagnostic, 'severity'>) => void;

const importFile: typeof import('./import-file.js').importFile = async (...details) =>
  (await import('./import-file.js')).importFile(...details);

async function findByName(
  name: string,
  sets: string[],
  contrast: ThemeSpec['contrast'],
  app: App,
  warn: Warn,
): Promise<Theme | undefined> {
  const imported = await Promise.all(
    sets.map((url) => importFile(url, { variant: name, contrast }, app, warn)),
  );
  const own = imported.find(({ names }) =>
    names.some((other) => themeKey(other) === themeKey(name)),
  );
  const theme = own?.theme ?? (await loadTheme(name));
  if (theme && !own && contrast === 'exact') {
    return {
      ...theme,
      ...(await import('@nemo-web/themes/internal/exact')).exactThemes[theme.name],
    };
  }
  if (theme) return theme;
  const known = [...themeNames, ...imported.flatMap(({ names }) => names)];
  warn(unknownTheme(name, known.map(themeKey)));
  return undefined;
}

/** The theme that `override` names, or else the config's own with its `extend` colours. */
export async function findTheme(
  override: string | undefined,
  spec: AppSpec | undefined,
  app: App,
): Promise<{ theme: Theme; warnings: Diagnostic[] }> {
  const { name = override, colors, at } = override ? {} : (spec?.theme ?? {});
  const warnings: Diagnostic[] = [];
  const warn: Warn = (diagnostic) => warnings.push({ ...at, ...diagnostic, severity: 'warning' });

  const contrast = app.host.contrast ?? spec?.theme?.contrast;
  let theme: Theme | undefined;
  if (name && /[./]/.test(name)) {
    // The page's attribute is relative to the page, and the config's to the config.
    const url = name === app.host.theme ? new URL(name, document.baseURI).href : name;
    ({ theme } = await importFile(url, { contrast }, app, warn));
  } else if (name) {
    theme = await findByName(name, spec?.themeSets ?? [], contrast, app, warn);
  }
  if (!colors) return { theme: theme ?? defaultTheme, warnings };

  const { extendTheme } = await import('@nemo-web/themes/internal/extend');
  const extended = extendTheme(theme ?? defaultTheme, colors);
  extended.diagnostics.forEach(warn);
  return { theme: extended.theme, warnings };
}
