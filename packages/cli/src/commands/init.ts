import { existsSync } from 'node:fs';
import { cp, readdir, writeFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { Option, type Command } from 'commander';
import { TEMPLATES_FOLDER } from '../locations.js';
import { schemaText } from '../schema-text.js';
import { EXIT, Failure } from '../terminal/exit.js';

/** The schema that each template links. */
const SCHEMAS = {
  xml: { file: 'nemo.xsd', format: 'xsd' },
  yaml: { file: 'nemo.schema.json', format: 'json' },
} as const;

const quoted = (path: string): string => (/^[\w./\\:-]+$/.test(path) ? path : `"${path}"`);

async function init(folder: string, { format }: { format: keyof typeof SCHEMAS }): Promise<void> {
  if (/^\.(xml|hcl|ya?ml)$/.test(extname(folder)))
    throw new Failure('Name a folder for the app, not a file: nemo init my-app', EXIT.wrongCall);
  const template = join(TEMPLATES_FOLDER, format);
  const schema = SCHEMAS[format];
  const names = [...(await readdir(template, { recursive: true })), schema.file];
  const paths = names.filter((name) => extname(name)).map((name) => join(folder, name));
  const taken = paths.filter((path) => existsSync(path));
  if (taken.length > 0)
    throw new Failure(`Nothing was written, so as to keep ${taken.join(', ')}. Name a new folder.`);

  try {
    await cp(template, folder, { recursive: true, force: false });
    await writeFile(join(folder, schema.file), await schemaText(schema.format), { flag: 'wx' });
  } catch (error) {
    throw new Failure(`Cannot write ${folder}: ${(error as Error).message}`);
  }
  console.log(paths.join('\n'));
  console.error(`\nRun it with: nemo serve ${quoted(join(folder, `app.${format}`))}`);
}

export function addInit(program: Command): void {
  program
    .command('init')
    .description('start a small app, with its schema linked for your editor')
    .argument('[folder]', 'where to write it', '.')
    .addOption(
      new Option('--format <format>', 'an app in XML, or a drill-down dashboard in YAML')
        .choices(Object.keys(SCHEMAS))
        .default('xml'),
    )
    .addHelpText('after', '\nExample:\n  nemo init my-app && nemo serve my-app/app.xml')
    .action(init);
}
