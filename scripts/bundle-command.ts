// Bundles the command and all that it serves into the root's `dist`, for an install by git URL.
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { build, defaultServerConditions, type Plugin } from 'vite';
import { readSource } from './support/files.js';
import { inRepository } from './support/steps.js';

/** Where each file that the command looks for is, from its chunks in `dist/command`. */
const LOCATIONS: Record<string, string> = {
  '@nemo-web/runtime/browser/nemo.js': '../browser/nemo.js',
  '@nemo-web/components/custom-elements.json': '../custom-elements.json',
};
const COPIED: Record<string, string> = {
  'packages/cli/assets': 'assets',
  'packages/cli/templates': 'templates',
  'packages/runtime/dist/browser': 'browser',
  'packages/components/custom-elements.json': 'custom-elements.json',
};
/** The first two bring WebAssembly files of their own, and `ws` and `redis` only try the others. */
const EXTERNAL = [
  'wasmoon',
  '@bytecodealliance/jco-transpile',
  'bufferutil',
  'utf-8-validate',
  '@node-rs/xxhash',
  '@opentelemetry/api',
];

const relocate: Plugin = {
  name: 'relocate',
  transform: {
    filter: { id: /cli\/src\/locations\.ts$/ },
    handler: (code) =>
      code.replace(/@nemo-web\/[^'"]+/g, (name) => {
        if (LOCATIONS[name]) return LOCATIONS[name];
        throw new Error(`The bundled command would not find ${name}.`);
      }),
  },
};

rmSync(inRepository('dist'), { recursive: true, force: true });
for (const [from, to] of Object.entries(COPIED))
  cpSync(inRepository(from), inRepository(`dist/${to}`), { recursive: true });
const { version } = JSON.parse(readSource('packages/cli/package.json')) as { version: string };
writeFileSync(inRepository('dist/package.json'), JSON.stringify({ version, type: 'module' }));

await build({
  configFile: false,
  logLevel: 'warn',
  publicDir: false,
  plugins: [relocate],
  // From the sources, so that an install need not wait for each package to be compiled.
  resolve: { alias: { '../dist/main.js': inRepository('packages/cli/src/main.ts') } },
  ssr: { noExternal: true, resolve: { conditions: ['nemo-source', ...defaultServerConditions] } },
  build: {
    ssr: inRepository('packages/cli/bin/nemo.js'),
    outDir: inRepository('dist/command'),
    target: 'node20',
    license: { fileName: 'licenses.md' },
    rolldownOptions: {
      external: EXTERNAL,
      checks: { pluginTimings: false },
      output: { entryFileNames: 'nemo.js', chunkFileNames: '[name]-[hash].js' },
    },
  },
});
