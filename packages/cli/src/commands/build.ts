import { InvalidArgumentError, type Command } from 'commander';
import type { BuildOptions } from '../build/options.js';
import { extensionDirsOption } from '../extensions/option.js';
import { needTarget } from '../project.js';
import { printDiagnostics } from '../terminal/diagnostics.js';
import { Failure } from '../terminal/exit.js';
import { listOption, varOption } from '../terminal/options.js';
import { credentialIn } from '../build/secrets.js';

async function build(given: string, options: BuildOptions, command: Command): Promise<void> {
  const { file, out } = await needTarget(given);
  if (out && command.getOptionValueSource('out') === 'default') options.out = out;
  const { buildApp } = await import('../build/build-app.js');
  const { writeOutFolder } = await import('../build/out-folder.js');
  const { files, diagnostics } = await buildApp(file, options);
  printDiagnostics(diagnostics);
  if (!files) throw new Failure('Nothing was written.');
  await writeOutFolder(options.out, files);
  const bytes = [...files.values()].reduce((sum, content) => sum + Buffer.byteLength(content), 0);
  console.log(options.out);
  console.error(
    `Wrote ${files.size} files, ${Math.ceil(bytes / 1000)} KB. Copy the folder to any static host.`,
  );
}

function readGateway(url: string): string {
  if (!credentialIn(url, 'url')) return url;
  throw new InvalidArgumentError('It holds a credential, which anyone could read in the page.');
}

export function addBuild(program: Command): void {
  program
    .command('build')
    .description('write an app as a static folder that needs no Node')
    .argument('<file>')
    .option('--out <folder>', 'a new or empty folder, or that of an earlier build', 'dist')
    .option('--theme <name>', "use this theme, by name or file, in place of the config's")
    .addOption(varOption())
    .addOption(extensionDirsOption())
    .addOption(listOption('--copy <path>', 'also copy this file or folder, relative to the config'))
    .option(
      '--gateway <url>',
      'the gateway that runs this config, for what a browser cannot reach',
      readGateway,
    )
    .addOption(listOption('--expose-env <name>', 'write this environment value into the output'))
    .addOption(
      listOption('--expose <name>', "publish this source's, sink's or variable's credentials"),
    )
    .addHelpText(
      'after',
      '\nExamples:\n  nemo build app.xml --out site\n  nemo build app.xml --gateway https://gateway.example.com --copy images',
    )
    .action(build);
}
