import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { addBuild } from './commands/build.js';
import { addConvert } from './commands/convert.js';
import { addImportTheme } from './commands/import-theme.js';
import { addInit } from './commands/init.js';
import { addSchema } from './commands/schema.js';
import { addServe } from './commands/serve.js';
import { addTest } from './commands/test.js';
import { addValidate } from './commands/validate.js';
import { PACKAGE_FILE } from './locations.js';
import { EXIT, Failure } from './terminal/exit.js';

const COMMANDS = [
  addInit,
  addServe,
  addValidate,
  addBuild,
  addTest,
  addConvert,
  addImportTheme,
  addSchema,
];

const EXAMPLES = `
Examples:
  nemo init my-app             start an app
  nemo serve my-app/app.xml    run it, and reload it on each save
  nemo build my-app/app.xml    write it to dist, for a static host
  nemo help serve              see one command's options`;

function createProgram(): Command {
  const { version } = JSON.parse(readFileSync(PACKAGE_FILE, 'utf8')) as { version: string };
  const program = new Command('nemo')
    .description('Runs and checks apps written in XML, HCL or YAML.')
    .version(version)
    .showHelpAfterError('Add --help to see how to call it.')
    .addHelpText('after', EXAMPLES)
    .exitOverride();
  for (const add of COMMANDS) add(program);
  return program;
}

/** Runs the `nemo` command, and resolves to its exit code. A server goes on after that. */
export async function main(argv: string[]): Promise<number> {
  // A reader such as `head` may close the pipe early.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  try {
    // Commander suggests a command for a mistyped one, but has nothing to say of a file.
    if (/^[^-].*\.\w+$/.test(argv[2] ?? ''))
      throw new Failure(`A command comes first. To run it: nemo serve ${argv[2]}`, EXIT.wrongCall);
    await createProgram().parseAsync(argv);
    return EXIT.fine;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.fine : EXIT.wrongCall;
    if (!(error instanceof Failure)) throw error;
    if (error.message) console.error(error.message);
    return error.exitCode;
  }
}
