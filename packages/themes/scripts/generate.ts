// Derives the themes in themes/ ahead of time, so that a page fetches colours and not culori.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { importTheme } from '../src/index.js';
import { modes } from '../src/model.js';
import { themeKey } from '../src/names.js';

const sources = new URL('../../../themes/', import.meta.url);
const output = new URL('../src/generated/', import.meta.url);
const header = '// Generated from themes/ by `npm run generate`.\n';

const exactThemes: Record<string, unknown> = {};

/** Writes one theme's module, and returns its line in the index. */
function generateTheme(file: string): string {
  const text = readFileSync(new URL(file, sources), 'utf8');
  const { theme, diagnostics } = importTheme(text, { file });
  if (!theme || diagnostics.length > 0) {
    const lines = diagnostics.map(({ line = 1, message }) => `themes/${file}:${line}: ${message}`);
    throw new Error(lines.join('\n'));
  }

  // A built-in theme follows the page's mode, even if only one of its modes was written.
  delete theme.mode;
  const { light, dark } = importTheme(text, { contrast: 'exact' }).theme!;
  exactThemes[theme.name] = { light, dark };

  const module = `theme-${themeKey(theme.name)}`;
  writeFileSync(
    new URL(`${module}.ts`, output),
    `${header}import type { Theme } from '../tokens/theme.js';

const theme: Theme = ${JSON.stringify(theme, null, 2)};
export default theme;
`,
  );

  const source = JSON.parse(text) as Record<string, { name?: string } | undefined>;
  const variants = modes.flatMap((mode) => {
    const name = source[mode]?.name;
    return name ? [`${mode}: ${JSON.stringify(themeKey(name))}`] : [];
  });
  const fields = [`name: ${JSON.stringify(theme.name)}`, ...variants];
  return `  { ${fields.join(', ')}, load: () => import('./${module}.js') },`;
}

mkdirSync(output, { recursive: true });
const files = readdirSync(sources).filter((file) => file.endsWith('.json'));
const stem = (file: string): string => file.replace(/\.json$/, '');
const entries = files.sort((a, b) => (stem(a) < stem(b) ? -1 : 1)).map(generateTheme);

writeFileSync(
  new URL('exact.ts', output),
  `${header}import type { Theme } from '../tokens/theme.js';

/** The built-in themes' colours as their authors wrote them, by the theme's name. */
export const exactThemes: Record<string, Pick<Theme, 'light' | 'dark'>> = ${JSON.stringify(exactThemes, null, 2)};
`,
);

writeFileSync(
  new URL('built-in.ts', output),
  `${header}import type { Theme } from '../tokens/theme.js';

interface BuiltInTheme {
  name: string;
  light?: string;
  dark?: string;
  load(): Promise<{ default: Theme }>;
}

export const builtInThemes: BuiltInTheme[] = [
${entries.join('\n')}
];
`,
);
