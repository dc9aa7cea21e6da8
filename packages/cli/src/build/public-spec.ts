import { isAbsolute } from 'node:path';
import {
  isEqual,
  toText,
  type AppSpec,
  type ConnectionSpec,
  type Diagnostic,
  type Json,
} from '@nemo-web/config';
import { loadApp, needsGateway, type LoadedApp } from '@nemo-web/gateway/internal';
import type { BuildOptions } from './options.js';
import { checkConnection, checkVariable, refuseEnv } from './secrets.js';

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
function withoutUnreadVariables(spec: AppSpec): AppSpec {
  const readers = [...spec.scripts.paths, ...spec.scripts.inline, ...spec.plugins];
  return readers.length > 0 ? spec : { ...spec, variables: {} };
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
  const { var: vars, exposeEnv = [], expose = [], gateway } = options;
  const isRemote = gateway ? undefined : isOutOfReach;
  const loaded = await loadApp(file, { vars, exposeEnv, isRemote });
  if (!loaded.spec) return { loaded, spec: undefined, diagnostics: [] };
  const spec = withoutUnreadVariables(loaded.spec);
  const diagnostics: Diagnostic[] = [];

  const shown = (each?: AppSpec): Json =>
    JSON.parse(JSON.stringify({ ...each, variables: {} })) as Json;
  for (const name of loaded.hiddenEnv) {
    const env = { ...process.env, [name]: process.env[name] ?? PROBE };
    const exposed = await loadApp(file, { vars, env, exposeEnv: [...exposeEnv, name], isRemote });
    if (isEqual(shown(exposed.spec), shown(spec))) continue;
    if (process.env[name] !== undefined) diagnostics.push(refuseEnv(name));
    else {
      const message = `The app reads the environment value ${name}, which is not set.`;
      const hint = `to build one in, set it and pass --expose-env ${name}`;
      diagnostics.push({ severity: 'warning', code: 'hidden-env', message, hint });
    }
  }

  // What the author has exposed is no secret, so the rest is checked without it.
  const unexposed = exposeEnv.length > 0 ? (await loadApp(file, { vars, isRemote })).spec : spec;
  const bare = withoutUnreadVariables(unexposed ?? spec);
  const isChecked = (name: string): boolean => !expose.includes(name);
  const connections = [...bare.sources, ...bare.sinks].filter(({ name }) => isChecked(name));
  const variables = Object.entries(bare.variables).filter(([name]) => isChecked(name));
  diagnostics.push(
    ...connections.flatMap(checkConnection),
    ...variables.flatMap(([name, value]) => checkVariable(name, value)),
  );
  if (!gateway) {
    for (const source of loaded.sources.values()) diagnostics.push(warnOfGateway('source', source));
    for (const sink of loaded.sinks.values()) diagnostics.push(warnOfGateway('sink', sink));
  }
  return { loaded, spec, diagnostics };
}
