import { toHcl, toJson, toXml } from '@nemo-web/config/write';
import { Option, type Command } from 'commander';
import { checkFile } from '../check-file.js';
import { needTarget } from '../project.js';
import { hasErrors, printDiagnostics } from '../terminal/diagnostics.js';
import { Failure } from '../terminal/exit.js';
import { varOption } from '../terminal/options.js';

const WRITERS = { json: toJson, xml: toXml, hcl: toHcl };

interface ConvertOptions {
  to: keyof typeof WRITERS;
  positions?: boolean;
  var?: Record<string, string>;
}

async function convert(given: string, options: ConvertOptions): Promise<void> {
  const { file } = await needTarget(given);
  const { spec, diagnostics } = await checkFile(file, options.var);
  printDiagnostics(diagnostics);
  // What could not be read would be missing from the output.
  if (!spec || hasErrors(diagnostics)) throw new Failure('Nothing was converted.');
  process.stdout.write(WRITERS[options.to](spec, options));
}

export function addConvert(program: Command): void {
  program
    .command('convert')
    .description('print an app in another form, with its includes, templates and variables applied')
    .argument('<file>')
    .addOption(
      new Option('--to <format>', 'the form to print')
        .choices(Object.keys(WRITERS))
        .makeOptionMandatory(),
    )
    .option('--positions', 'in JSON, keep where each part was written')
    .addOption(varOption())
    .addHelpText('after', '\nExample:\n  nemo convert app.xml --to hcl > app.hcl')
    .action(convert);
}
