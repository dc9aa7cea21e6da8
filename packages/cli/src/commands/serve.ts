import type { Command } from 'commander';
import { extensionDirsOption } from '../extensions/option.js';
import { needTarget } from '../project.js';
import type { ServeOptions } from '../serve/server.js';
import { listOption, readOrigin, readPort, varOption } from '../terminal/options.js';

async function serve(given: string, options: ServeOptions): Promise<void> {
  const { file } = await needTarget(given);
  const { startServer } = await import('../serve/server.js');
  const server = await startServer(file, options);
  console.log(server.url);
  console.error(`Serving ${file}. It reloads when you save. Press Ctrl+C to stop.`);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.once(signal, () => void server.close().finally(() => process.exit()));
  }
}

export function addServe(program: Command): void {
  program
    .command('serve')
    .alias('run')
    .description('serve an app with its gateway, and reload it when its files change')
    .argument('<file>')
    .option('--port <number>', 'the port; 0 picks a free one', readPort, 4280)
    .option(
      '--host <address>',
      'the address to listen on; any but loopback needs a token',
      '127.0.0.1',
    )
    .option('--theme <name>', "use this theme, by name or file, in place of the config's")
    .addOption(varOption())
    .addOption(extensionDirsOption())
    .addOption(listOption('--expose-env <name>', 'let the browser see this environment value'))
    .addOption(
      listOption(
        '--allow-origin <origin>',
        'accept requests from, and for, this origin',
        readOrigin,
      ),
    )
    .addHelpText(
      'after',
      '\nSet NEMO_TOKEN to choose the token, as replicas must.\n\nExample:\n  nemo serve app.xml --port 8080 --var site=north',
    )
    .action(serve);
}
