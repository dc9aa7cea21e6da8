import { toJsonSchema } from '@nemo-web/settings';
import { Option, type Command } from 'commander';
import { checkFile } from '../check-file.js';
import { SCHEMA_FORMATS, schemaText, type SchemaFormat } from '../schema-text.js';
import { printDiagnostics } from '../terminal/diagnostics.js';
import { Failure } from '../terminal/exit.js';
import { listOption } from '../terminal/options.js';

interface SchemaOptions {
  format: SchemaFormat;
  component?: string[];
  settings?: string;
}

async function settingsSchemaOf(file: string): Promise<string> {
  const { spec, diagnostics } = await checkFile(file);
  printDiagnostics(diagnostics);
  if (!spec) throw new Failure('No schema was written.');
  if (!spec.settings?.schema.length) throw new Failure(`${file} declares no settings.`);
  const layer = spec.settings.file ? 'project' : 'user';
  return `${JSON.stringify(toJsonSchema(spec.settings.schema, layer), null, 2)}\n`;
}

async function schema({ format, component, settings }: SchemaOptions): Promise<void> {
  process.stdout.write(
    await (settings ? settingsSchemaOf(settings) : schemaText(format, component)),
  );
}

export function addSchema(program: Command): void {
  program
    .command('schema')
    .description('print a schema for your editor, or a prompt for a language model')
    .addOption(
      new Option('--format <format>', 'xsd is for XML; json is for YAML and compiled apps')
        .choices(SCHEMA_FORMATS)
        .default('xsd'),
    )
    .addOption(listOption('--component <name>', 'also accept this imported or plugin component'))
    .addOption(
      new Option('--settings <file>', "print the JSON Schema of this app's settings").conflicts([
        'format',
        'component',
      ]),
    )
    .addHelpText(
      'after',
      '\nExamples:\n  nemo schema > nemo.xsd\n  nemo schema --format json > nemo.schema.json\n  nemo schema --format prompt > system-prompt.txt\n  nemo schema --settings app.xml > settings.schema.json',
    )
    .action(schema);
}
