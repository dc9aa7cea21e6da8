import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defaultMeasures, defaultSyntaxColors, defaultTheme } from '@nemo-web/themes/tokens';
import { writeTheme } from '@nemo-web/themes/write';
import { build, defaultClientConditions, type Manifest, type Plugin } from 'vite';
import { CHUNK_GROUPS } from '../../../scripts/support/bundle.js';
import { elements } from './content/manifest.js';

const ENTRIES = ['site', 'home', 'element', 'foundations', 'playground', 'studio'] as const;
export type Entry = (typeof ENTRIES)[number];

/** The elements carry the default theme inside them. The site's own rules need it as a sheet. */
function tokenSheet(): string {
  const declarations = [
    ...Object.entries(defaultMeasures).map(([name, value]) => `--nemo-${name}: ${value};`),
    ...Object.entries(defaultSyntaxColors).map(
      ([name, [light, dark]]) => `--nemo-syntax-${name}: light-dark(${light}, ${dark});`,
    ),
  ];
  return `${writeTheme(defaultTheme, 'css')}:where(:root) { ${declarations.join(' ')} }`;
}

function elementLoaders(): string {
  const loaders = elements.map(
    ({ name, tag }) => `'${tag}': () => import('@nemo-web/components/${name}')`,
  );
  return `export default { ${loaders.join(', ')} };`;
}

function virtualModules(modules: Record<string, () => string>): Plugin {
  return {
    name: 'site-modules',
    resolveId: (id) => (Object.hasOwn(modules, id) ? id : undefined),
    load: (id) => (Object.hasOwn(modules, id) ? modules[id]!() : undefined),
  };
}

/** Bundles the scripts and styles of all pages, which share their chunks. */
export async function bundleClient(outDir: string): Promise<void> {
  await build({
    configFile: false,
    root: fileURLToPath(new URL('..', import.meta.url)),
    base: './',
    logLevel: 'warn',
    publicDir: false,
    resolve: { conditions: ['nemo-source', ...defaultClientConditions] },
    oxc: { decorator: { legacy: true } },
    plugins: [virtualModules({ 'site:tokens.css': tokenSheet, 'site:elements': elementLoaders })],
    build: {
      outDir,
      assetsDir: '',
      emptyOutDir: true,
      manifest: 'manifest.json',
      target: 'es2022',
      // For older browsers light-dark() is rewritten, in a way that no script can switch.
      cssTarget: ['chrome123', 'firefox120', 'safari17.5'],
      modulePreload: { polyfill: false },
      reportCompressedSize: false,
      chunkSizeWarningLimit: 1000,
      rolldownOptions: {
        input: Object.fromEntries(ENTRIES.map((name) => [name, `src/client/${name}.ts`])),
        preserveEntrySignatures: 'allow-extension',
        output: { codeSplitting: { groups: CHUNK_GROUPS } },
        checks: { pluginTimings: false },
      },
    },
  });
}

export interface EntryFiles {
  script: string;
  /** The chunks that the script imports at once. */
  imports: string[];
  styles: string[];
}

/** Finds each entry's files in a finished bundle. */
export function readBundle(folder: string): (entry: Entry) => EntryFiles {
  const manifest = JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8')) as Manifest;
  return (entry) => {
    const keys = new Set([`src/client/${entry}.ts`]);
    for (const key of keys) manifest[key]!.imports?.forEach((next) => keys.add(next));
    const chunks = [...keys].map((key) => manifest[key]!);
    return {
      script: chunks[0]!.file,
      imports: chunks.slice(1).map(({ file }) => file),
      styles: chunks.flatMap(({ css }) => css ?? []),
    };
  };
}
