import { fileURLToPath } from 'node:url';
import { build, type Rolldown } from 'vite';
import { minifyTemplates } from './minify-templates.js';

// Inside the package, where its own name resolves.
const ENTRY = fileURLToPath(new URL('../entry.js', import.meta.url));

/** Bundles a script that uses the elements, as an app's own build would. It starts at `entry.js`. */
export async function bundle(
  source: string,
  output: Rolldown.OutputOptions = {},
): Promise<Map<string, string>> {
  const result = (await build({
    configFile: false,
    logLevel: 'error',
    resolve: { conditions: ['nemo-source', 'browser', 'module', 'production'] },
    oxc: { decorator: { legacy: true } },
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === ENTRY ? id : undefined),
        load: (id) => (id === ENTRY ? source : undefined),
      },
      minifyTemplates(),
    ],
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: { input: ENTRY, output: { entryFileNames: 'entry.js', ...output } },
    },
  })) as Rolldown.RolldownOutput;
  const chunks = result.output.filter((file) => file.type === 'chunk');
  return new Map(chunks.map(({ fileName, code }) => [fileName, code]));
}
