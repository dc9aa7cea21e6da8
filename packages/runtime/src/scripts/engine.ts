import type { AppSpec } from '@nemo-web/config';
import { Engine, type Definitions } from '@nemo-web/script';
import type { App } from '../app/app.js';
import { AppAccess } from './app-access.js';
import type { ScriptFiles } from './files/script-files.js';
import { appFunctions, log } from './functions/app.js';
import { dateFunctions } from './dates/functions.js';
import { httpFunctions } from './functions/http.js';
import { overrides } from './functions/overrides.js';
import { commandFunctions, environmentFunctions } from './functions/system.js';
import { toPlain, toValue } from './values.js';

/** What tells this app's files from those of the others on its site. */
function storeId({ host, network }: App, spec: AppSpec): string {
  if (spec.app.id != null) return String(spec.app.id);
  const { origin, pathname } = new URL(network.base);
  const isInline = host.config != null || !host.src;
  return origin + pathname + (isInline ? `#${host.id || (spec.app.title ?? '')}` : '');
}

async function featureFunctions(app: App, spec: AppSpec): Promise<Definitions> {
  const { features } = spec.scripts;
  const [files, science] = await Promise.all([
    features.includes('file-io') ? import('./functions/file-io.js') : undefined,
    features.includes('science') ? import('./functions/statistics.js') : undefined,
  ]);
  const reportLoss = (message: string): void =>
    app.problems.report({ severity: 'error', code: 'save-failed', message });
  return {
    ...files?.fileFunctions(
      new files.FileStore(storeId(app, spec), () => localStorage, reportLoss),
    ),
    ...science?.statistics,
    ...(features.includes('system') && environmentFunctions(app.host.env)),
  };
}

/** A plugin's functions take and give plain JavaScript values. */
function pluginFunctions({ plugins }: App): Definitions {
  const definitions = (plugins?.functions ?? []).map(({ name, arity, run }) => [
    `${name}(${'any '.repeat(arity)})`,
    (...args: never[]) => {
      const result = run(...args.map(toPlain));
      return result instanceof Promise ? result.then((value) => toValue(value)) : toValue(result);
    },
  ]);
  return Object.fromEntries(definitions) as Definitions;
}

/** An engine with every function that this app's scripts may call, until `signal` aborts. */
export async function createEngine(
  app: App,
  spec: AppSpec,
  files: ScriptFiles,
  signal: AbortSignal,
): Promise<Engine> {
  const access = AppAccess.of(app);
  const engine = new Engine({
    resolve: (path, importer) => files.resolve(path, importer),
    print: (text, level) => log(access, level === 'print' ? 'info' : level, text),
    signal,
  });
  return engine
    .register(overrides)
    .register(dateFunctions)
    .register(commandFunctions)
    .register(appFunctions(access))
    .register(httpFunctions(app.network, signal))
    .register(await featureFunctions(app, spec))
    .register(pluginFunctions(app));
}
