import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { addConvert } from './commands/convert.js';
import { addImportTheme } from './commands/import-theme.js';
import { addSchema } from './commands/schema.js';
import { addServe } from './commands/serve.js';
import { addTest } from './commands/test.js';
import { addValidate } from './commands/validate.js';
import { EXIT, Failure } from './terminal/exit.js';

function createProgram(): Command {
  const { version } = JSON.parse(
    readFileSync(new URL('../package.json', import.meta.url), 'utf8'),
  ) as { version: string };
  const program = new Command('nemo')
    .description('Runs and checks apps written in XML, HCL or YAML.')
    .version(version)
    .showHelpAfterError('Add --help to see how to call it.')
    .exitOverride();
  for (const add of [addServe, addValidate, addTest, addConvert, addImportTheme, addSchema])
    add(program);
  return program;
}

/** Runs the `nemo` command, and resolves to its exit code. A server goes on after that. */
export async function main(argv: string[]): Promise<number> {
  // A reader such as `head` may close the pipe early.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  try {
    await createProgram().parseAsync(argv);
    return EXIT.fine;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.fine : EXIT.wrongCall;
    if (!(error instanceof Failure)) throw error;
    if (error.message) console.error(error.message);
    return error.exitCode;
  }
}
