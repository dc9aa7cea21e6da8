import type { Catalogue } from '@nemo-web/config';
import { toPrompt, writableCatalogue } from '@nemo-web/config/schema';
import { Option, type Command } from 'commander';

const WRITERS = { prompt: toPrompt } satisfies Record<string, (catalogue: Catalogue) => string>;

async function schema({ format }: { format: keyof typeof WRITERS }): Promise<void> {
  process.stdout.write(WRITERS[format](await writableCatalogue()));
}

export function addSchema(program: Command): void {
  program
    .command('schema')
    .description('print a description of the components')
    .addOption(
      new Option('--format <format>', 'the form to print; `prompt` is for a language model')
        .choices(Object.keys(WRITERS))
        .default('prompt'),
    )
    .addHelpText('after', '\nExample:\n  nemo schema --format prompt > system-prompt.txt')
    .action(schema);
}
