import { isAbsolute } from 'node:path';
import { nodesOf } from '@nemo-web/config';
import { readPath, specsOf, toText } from '@nemo-web/config/internal';
import type { AppSpec, ConnectionSpec, Diagnostic, Json } from '@nemo-web/config';
import { loadApp, needsGateway, type LoadedApp } from '@nemo-web/gateway/internal';
import type { BuildOptions } from './options.js';
import { checkConnection, checkVariable, refuseEnv, withPlaceholders } from './secrets.js';

export interface PublicApp {
  loaded: LoadedApp;
  /** With nothing in it that belongs to a gateway or to the environment. */
  spec: AppSpec | undefined;
  diagnostics: Diagnostic[];
}

/** Stands in for an environment value that is not set, to see whether the output depends on it. */
const PROBE = 'probe';

/** A browser reads a `file` source from the static host, which has only the app's own folder. */
function isOutOfReach(connection: ConnectionSpec): boolean {
  const path = connection.type === 'file' ? toText(connection.options.path) : '';
  return needsGateway(connection) || isAbsolute(path) || /^~|(^|[\\/])\.\.([\\/]|$)/.test(path);
}

/** Variables are applied already, so only scripts and plugins can still read them. */
function dropUnreadVariables(app: AppSpec): void {
  for (const spec of specsOf(app)) {
    const readers = [...spec.scripts.paths, ...spec.scripts.inline, ...spec.plugins];
    if (readers.length === 0) spec.variables = {};
  }
}

/** Finds the environment values that the page's part of the app would not be the same without. */
async function checkEnv(
  { spec, hiddenEnv }: LoadedApp,
  load: (name: string, value: string) => Promise<LoadedApp>,
): Promise<Diagnostic[]> {
  const shown = (app?: AppSpec): string =>
    JSON.stringify(
      app &&
        specsOf(app).map((each) => ({
          ...each,
          variables: {},
          commands: each.commands?.map((command) => ({ ...command, view: null })),
        })),
    );
  const diagnostics: Diagnostic[] = [];
  for (const name of hiddenEnv) {
    const value = process.env[name];
    if (shown((await load(name, value ?? PROBE)).spec) === shown(spec)) continue;
    const message = `The app reads the environment value ${name}, which is not set.`;
    const hint = `to build one in, set it and pass --expose-env ${name}`;
    diagnostics.push(
      value === undefined
        ? { severity: 'warning', code: 'hidden-env', message, hint }
        : refuseEnv(name),
    );
  }
  return diagnostics;
}

/** Finds the credentials that are written in the config itself. */
function checkWritten(app: AppSpec, { expose = [], exposeEnv = [] }: BuildOptions): Diagnostic[] {
  const specs = specsOf(
    withPlaceholders(
      app,
      exposeEnv.flatMap((name) => process.env[name] || []),
    ),
  );
  const connections = specs.flatMap(({ sources, sinks }) => [...sources, ...sinks]);
  const variables = specs.flatMap((spec): [string, Json][] => {
    const globals = nodesOf(spec).map(({ props }) =>
      readPath(props, ['definition', 'scope', 'globals']),
    );
    const passwords = (spec.settings?.schema ?? []).filter(({ type }) => type === 'password');
    return [
      ...[spec.variables, ...globals].flatMap((values) => Object.entries(values ?? {})),
      ...passwords.map(({ name, default: password = '' }): [string, Json] => [name, { password }]),
    ];
  });
  return [
    ...connections.filter(({ name }) => !expose.includes(name)).flatMap(checkConnection),
    ...variables.flatMap(([name, value]) =>
      expose.includes(name) ? [] : checkVariable(name, value),
    ),
  ];
}

function warnOfGateway(kind: string, { name, type, at }: ConnectionSpec): Diagnostic {
  return {
    severity: 'warning',
    code: 'needs-gateway',
    message: `A browser cannot reach the ${type} ${kind} \`${name}\`, so it needs a gateway.`,
    hint: 'run `nemo serve` for it, and build with --gateway URL',
    ...at,
  };
}

/** Compiles a config for a page that anyone may read. */
export async function loadPublicApp(file: string, options: BuildOptions): Promise<PublicApp> {
  const { var: vars, exposeEnv = [], gateway } = options;
  const isRemote = gateway ? undefined : isOutOfReach;
  const loaded = await loadApp(file, { vars, exposeEnv, isRemote });
  const { spec, sources, sinks } = loaded;
  if (!spec) return { loaded, spec, diagnostics: [] };
  dropUnreadVariables(spec);

  const loadWith = (name: string, value: string): Promise<LoadedApp> =>
    loadApp(file, {
      vars,
      isRemote,
      env: { ...process.env, [name]: value },
      exposeEnv: [...exposeEnv, name],
    });
  const ofEnv = await checkEnv(loaded, loadWith);
  const unreachable = [
    ...[...sources.values()].map((source) => warnOfGateway('source', source)),
    ...[...sinks.values()].map((sink) => warnOfGateway('sink', sink)),
  ];
  const diagnostics = [...ofEnv, ...checkWritten(spec, options), ...(gateway ? [] : unreachable)];
  return { loaded, spec, diagnostics };
}
