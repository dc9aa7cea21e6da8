import type { Command } from 'commander';
import { checkFile } from '../check-file.js';
import { extensionDirsOption } from '../extensions/option.js';
import { findTarget } from '../project.js';
import { hasErrors, printDiagnostics, summarize } from '../terminal/diagnostics.js';
import { Failure } from '../terminal/exit.js';
import { varOption } from '../terminal/options.js';

interface ValidateOptions {
  json?: boolean;
  extensionDirs?: string[];
  var?: Record<string, string>;
}

async function validate(files: string[], options: ValidateOptions): Promise<void> {
  const diagnostics = [];
  for (const given of files) {
    const { file, diagnostics: ofProject } = await findTarget(given);
    diagnostics.push(...ofProject);
    if (file === undefined) continue;
    diagnostics.push(...(await checkFile(file, options.var, options.extensionDirs)).diagnostics);
  }
  if (options.json) {
    console.log(JSON.stringify(diagnostics, null, 2));
  } else {
    printDiagnostics(diagnostics, process.stdout);
    console.error(summarize(diagnostics));
  }
  if (hasErrors(diagnostics)) throw new Failure();
}

export function addValidate(program: Command): void {
  program
    .command('validate')
    .description('print every problem in the given configs')
    .argument('<files...>')
    .option('--json', 'print one JSON array of diagnostics')
    .addOption(varOption())
    .addOption(extensionDirsOption())
    .addHelpText('after', '\nExample:\n  nemo validate app.xml views/*.hcl')
    .action(validate);
}
