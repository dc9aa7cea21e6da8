import { basename, dirname, resolve } from 'node:path';
import { nodesOf } from '@nemo-web/config';
import { isEqual, remoteNameOf, specsOf } from '@nemo-web/config/internal';
import type { AppSpec, ConnectionSpec, Diagnostic, Json, NodeSpec } from '@nemo-web/config';
import { inputPaths } from '@nemo-web/sources/internal/computed';
import { prefersGateway } from '@nemo-web/sources/internal/placement';
import { SETTINGS_CHANNEL } from '@nemo-web/sources/internal/wire';
import { compileFile, type CompiledFile } from './compile-file.js';
import { liveFiles } from './live-files.js';
import { createRedactor, isUsedBy } from './redact.js';

export interface LoadOptions {
  /** Values for `${var.*}`. */
  vars?: Record<string, unknown>;
  /** Values for `${env.*}` in what the gateway runs. By default, the process's. */
  env?: Record<string, string | undefined>;
  /** The environment values that the browser's part of the app may use too. */
  exposeEnv?: readonly string[];
}

/** Whether a connection is the gateway's to run. */
type IsRemote = (connection: ConnectionSpec) => boolean;

/** An app in two parts: what the browser gets, and what only the gateway knows. */
export interface LoadedApp {
  /** The names of the environment values that the config reads, and the browser is not given. */
  hiddenEnv: string[];
  folder: string;
  /** Without hosts, credentials, commands or environment values. Absent if it did not compile. */
  spec?: AppSpec;
  diagnostics: Diagnostic[];
  sources: Map<string, ConnectionSpec>;
  sinks: Map<string, ConnectionSpec>;
  /** The whole config, secrets included. Never for a browser. */
  compiled: CompiledFile;
  /** Files that the gateway's connections may name: data, programs and keys. */
  gatewayFiles: string[];
  /** Whether a file is one that a source reaches through a `path` with live data in it. */
  isLiveFile(path: string): boolean;
  /** Hides secrets in a message that is on its way to a browser. */
  redact(text: string): string;
}

/** All that a browser needs of a connection that the gateway runs. */
function standIn(connection: ConnectionSpec): ConnectionSpec {
  const { name, options, at } = connection;
  const inputs = inputPaths(connection);
  const shape = Object.entries(options).filter(
    ([option]) => option === 'history' || option === 'key',
  );
  return {
    name,
    type: 'gateway',
    options: {
      ...Object.fromEntries(shape),
      ...(inputs.length > 0 && { inputs }),
      ...(options.scope && { scope: {} }),
    },
    at,
  };
}

const remoteByName = (
  connections: ConnectionSpec[] = [],
  isRemote: IsRemote,
): Map<string, ConnectionSpec> =>
  new Map(
    connections
      .filter((connection) => connection.type !== 'gateway' && isRemote(connection))
      .map((connection) => [connection.name, connection]),
  );

/** The connections of an app and of its commands, and the one to the project's settings. */
function connectionsOf(
  spec: AppSpec | undefined,
  kind: 'sources' | 'sinks',
  folder: string,
): ConnectionSpec[] {
  if (!spec) return [];
  const ofCommands = (spec.commands ?? []).flatMap(({ name, view }) =>
    (view?.[kind] ?? []).map((each) => ({ ...each, name: remoteNameOf(name, each.name) })),
  );
  const { file, schema } = spec.settings ?? {};
  if (!file) return [...spec[kind], ...ofCommands];
  const options = { path: resolve(folder, file), schema: schema as unknown as Json };
  return [...spec[kind], ...ofCommands, { name: SETTINGS_CHANNEL, type: 'settings', options }];
}

const allNodesOf = (spec: AppSpec | undefined): NodeSpec[] =>
  spec ? specsOf(spec).flatMap(nodesOf) : [];

/** The browser's own connections come from its own compile, and the rest are stand-ins. */
function browserConnections(
  own: ConnectionSpec[],
  remote: Map<string, ConnectionSpec>,
  isRemote: IsRemote,
): ConnectionSpec[] {
  return [
    ...own.filter((connection) => !remote.has(connection.name) && !isRemote(connection)),
    ...[...remote.values()].map(standIn),
  ];
}

/** An excerpt is the config's own text, so only that of a component's line goes to the browser. */
function diagnosticCleaner(
  spec: AppSpec | undefined,
  remote: ConnectionSpec[],
  redact: LoadedApp['redact'],
): (diagnostic: Diagnostic) => Diagnostic {
  const lineOf = ({ file, line }: { file?: string; line?: number } = {}): string =>
    `${file}:${line}`;
  const publicLines = new Set(allNodesOf(spec).map(({ at }) => lineOf(at)));
  for (const { at } of remote) publicLines.delete(lineOf(at));
  return ({ excerpt, hint, message, ...rest }) => {
    const isPublic =
      publicLines.has(lineOf(rest)) && !/\b(source|sink|variable)\b(?!=)/.test(excerpt ?? '');
    // Elsewhere, what is in double quotes is a value from the config.
    const clean = (text: string): string =>
      redact(isPublic ? text : text.replace(/"[^"]+"/g, '"…"'));
    return {
      ...rest,
      message: clean(message),
      ...(hint && { hint: clean(hint) }),
      ...(isPublic && excerpt && { excerpt: redact(excerpt) }),
    };
  };
}

function namedFiles(connections: readonly ConnectionSpec[], folder: string): string[] {
  const named = connections.flatMap(({ options: { path, command, args, ca, cert, private_key } }) =>
    [path, command, args, ca, cert, private_key].flat(1),
  );
  return named.flatMap((name) =>
    typeof name === 'string' ? [name, ...name.split(' ')].map((word) => resolve(folder, word)) : [],
  );
}

/** An environment that notes what is read from it. */
function noting(env: NonNullable<LoadOptions['env']>, read: Set<string>): typeof env {
  const get = (target: typeof env, name: string): string | undefined => (
    read.add(name),
    target[name]
  );
  return new Proxy({ ...env }, { get });
}

/** Compiles a config twice: once with the environment for the gateway, and once without it for the browser. */
export async function loadApp(
  file: string,
  {
    vars,
    env = process.env,
    exposeEnv = [],
    isRemote = prefersGateway,
  }: LoadOptions & { isRemote?: IsRemote } = {},
): Promise<LoadedApp> {
  const namesRead = new Set<string>();
  const whole = await compileFile(file, { vars, env: noting(env, namesRead) });
  const hidden = [...namesRead].filter((name) => !exposeEnv.includes(name));
  const exposed = Object.fromEntries(exposeEnv.map((name) => [name, env[name]]));
  const browser = hidden.length > 0 ? await compileFile(file, { vars, env: exposed }) : whole;

  const folder = resolve(dirname(file));
  const sources = remoteByName(connectionsOf(whole.spec, 'sources', folder), isRemote);
  const sinks = remoteByName(connectionsOf(whole.spec, 'sinks', folder), isRemote);
  const remote = [...sources.values(), ...sinks.values()];
  const redact = createRedactor(
    remote,
    hidden.flatMap((name) => env[name] ?? []),
  );
  const clean = diagnosticCleaner(browser.spec, remote, redact);
  const app: LoadedApp = {
    folder,
    compiled: whole,
    gatewayFiles: namedFiles(remote, folder),
    isLiveFile: () => false,
    hiddenEnv: hidden,
    diagnostics: whole.diagnostics.map(clean),
    sources,
    sinks,
    redact,
  };
  if (!browser.spec || !whole.spec) return app;

  const wholeNodes = allNodesOf(whole.spec);
  allNodesOf(browser.spec).forEach((node, index) => {
    if (node.error) node.error = clean(node.error);
    if (isEqual(node.props, wholeNodes[index]?.props)) return;
    const message = 'This uses an environment value, which the browser is not given.';
    const hint = `if it is no secret, pass --expose-env with its name (${hidden.join(', ')})`;
    app.diagnostics.push({ severity: 'warning', code: 'hidden-env', message, hint, ...node.at });
  });
  const declared = remote.filter(({ name }) => name !== SETTINGS_CHANNEL);
  const forBrowser = (own: AppSpec, all: AppSpec | undefined): AppSpec => ({
    ...own,
    variables: Object.fromEntries(
      Object.entries(own.variables).filter(([, value]) => !isUsedBy(declared, value)),
    ),
    sources: browserConnections(own.sources, remoteByName(all?.sources, isRemote), isRemote),
    sinks: browserConnections(own.sinks, remoteByName(all?.sinks, isRemote), isRemote),
  });
  const { commands, settings } = browser.spec;
  app.spec = forBrowser(browser.spec, whole.spec);
  if (settings?.file && sources.has(SETTINGS_CHANNEL))
    app.spec.settings = { ...settings, file: basename(settings.file) };
  app.spec.commands &&= commands!.map(({ view, error, ...command }) => {
    const all = whole.spec!.commands?.find(({ name }) => name === command.name)?.view;
    return view
      ? { ...command, view: forBrowser(view, all) }
      : { ...command, error: clean(error!) };
  });
  app.isLiveFile = liveFiles(remote, folder, app.spec);
  return app;
}
