import { suggest, type AppSpec, type Diagnostic } from '@nemo-web/config';
import { loadTheme, themeKey, themeNames } from '@nemo-web/themes/load';
import { defaultTheme, type Theme } from '@nemo-web/themes/tokens';
import type { App } from '../app/app.js';

type Warn = (diagnostic: Omit<Diagnostic, 'severity'>) => void;

/** More than any theme file, so that the importer is the one to name the limit. */
const READ_LIMIT = 2 * 1024 * 1024;

async function importFile(
  url: string,
  variant: string | undefined,
  app: App,
  warn: Warn,
): Promise<{ theme?: Theme; names: string[] }> {
  try {
    const [{ importTheme }, bytes] = await Promise.all([
      import('@nemo-web/themes'),
      app.network.load(url, undefined, READ_LIMIT),
    ]);
    const result = importTheme(bytes, { file: url, variant });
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

async function findByName(
  name: string,
  sets: string[],
  app: App,
  warn: Warn,
): Promise<Theme | undefined> {
  const imported = await Promise.all(sets.map((url) => importFile(url, name, app, warn)));
  const own = imported.find(({ names }) =>
    names.some((other) => themeKey(other) === themeKey(name)),
  );
  const theme = own?.theme ?? (await loadTheme(name));
  if (theme) return theme;
  const known = [...themeNames, ...imported.flatMap(({ names }) => names)].map((other) =>
    other.toLowerCase().replaceAll(' ', '-'),
  );
  warn({
    code: 'unknown-theme',
    message: `There is no theme \`${name}\`.`,
    hint: suggest(name, known),
  });
  return undefined;
}

/** The theme that `override` names, or else the config's own with its `extend` colours. */
export async function findTheme(
  override: string | undefined,
  spec: AppSpec | undefined,
  app: App,
): Promise<Theme> {
  const { name = override, colors, at } = override ? {} : (spec?.theme ?? {});
  const warn: Warn = (diagnostic) =>
    app.problems.report({ ...at, ...diagnostic, severity: 'warning' });

  let theme: Theme | undefined;
  if (name && /[./]/.test(name)) {
    // The page's attribute is relative to the page, and the config's to the config.
    const url = name === app.host.theme ? new URL(name, document.baseURI).href : name;
    ({ theme } = await importFile(url, undefined, app, warn));
  } else if (name) {
    theme = await findByName(name, spec?.themeSets ?? [], app, warn);
  }
  if (!colors) return theme ?? defaultTheme;

  const { extendTheme } = await import('@nemo-web/themes');
  const extended = extendTheme(theme ?? defaultTheme, colors);
  extended.diagnostics.forEach(warn);
  return extended.theme;
}
