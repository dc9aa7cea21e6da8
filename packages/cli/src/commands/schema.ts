import { Option, type Command } from 'commander';
import { SCHEMA_FORMATS, schemaText, type SchemaFormat } from '../schema-text.js';
import { listOption } from '../terminal/options.js';

interface SchemaOptions {
  format: SchemaFormat;
  component?: string[];
}

async function schema({ format, component }: SchemaOptions): Promise<void> {
  process.stdout.write(await schemaText(format, component));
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
    .addHelpText(
      'after',
      '\nExamples:\n  nemo schema > nemo.xsd\n  nemo schema --format json > nemo.schema.json\n  nemo schema --format prompt > system-prompt.txt',
    )
    .action(schema);
}
