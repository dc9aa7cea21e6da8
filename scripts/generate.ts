// Writes everything that is derived from the sources, into folders that git ignores.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { snakeCase } from '../packages/config/src/values.js';
import { colorNames } from '../packages/themes/src/tokens/index.js';
import { catalogueModules, loadersModule } from './generate/catalogue.js';
import { EMPTY_MODULE, htmlData, reactTypes, vueTypes, webTypes } from './generate/editor-data.js';
import { analyzeElements } from './generate/manifest.js';
import { readSource, sourceFiles, writeGenerated } from './support/files.js';
import { repository, runOrExit } from './support/run.js';

const ownGenerators = sourceFiles('packages').filter((path) =>
  /^packages\/\w+\/scripts\/generate\.ts$/.test(path),
);
const running = ownGenerators.map((path) => runOrExit('tsx', ['--conditions=nemo-source', path]));

const manifest = analyzeElements();
for (const { tagName } of manifest.modules.flatMap(({ declarations }) => declarations)) {
  const definition = `packages/components/src/${tagName?.replace('nemo-', '')}/define.ts`;
  if (tagName && !existsSync(join(repository, definition)))
    throw new Error(`<${tagName}> has no ${definition}`);
}
writeGenerated('packages/components/custom-elements.json', `${JSON.stringify(manifest)}\n`);
const forTools = {
  'html-data.json': htmlData(manifest),
  'web-types.json': webTypes(manifest, JSON.parse(readSource('packages/components/package.json'))),
  'react.d.ts': reactTypes(manifest),
  'vue.d.ts': vueTypes(manifest),
  'empty.js': EMPTY_MODULE,
  'lucide-license.txt': readSource('packages/components/node_modules/lucide-static/LICENSE'),
};
for (const [name, text] of Object.entries(forTools))
  writeGenerated(`packages/components/generated/${name}`, text);
const { basics, all } = catalogueModules(manifest);
writeGenerated('packages/config/src/generated/basics.ts', basics);
writeGenerated('packages/config/src/generated/catalogue.ts', all);
writeGenerated('packages/runtime/src/generated/loaders.ts', loadersModule(manifest));
writeGenerated(
  'packages/config/src/generated/colors.ts',
  `// Generated from the tokens by \`npm run generate\`.\nexport const COLOR_NAMES: readonly string[] = ${JSON.stringify(colorNames().map(snakeCase))};\n`,
);
await Promise.all(running);
