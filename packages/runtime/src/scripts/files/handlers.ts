import { nodesOf, type AppSpec, type Diagnostic, type Position } from '@nemo-web/config';
import { suggest } from '@nemo-web/config/internal';
import type { Script } from '@nemo-web/script';
import { DEFAULT_SCRIPT, type ScriptFiles } from './script-files.js';

export interface Found {
  script: Script;
  name: string;
  /** How many of the arguments on offer it takes. */
  arity: number;
}

/** `tools::save` is `save` in the script `tools`. A bare name has no script. */
export function splitHandler(handler: string): [script: string | undefined, name: string] {
  const index = handler.indexOf('::');
  return index < 0 ? [undefined, handler] : [handler.slice(0, index), handler.slice(index + 2)];
}

/** Every handler that a config names, and where. */
function handlersOf(spec: AppSpec): { handler: string; at?: Position }[] {
  const { onLoad, paths, inline } = spec.scripts;
  const onNodes = nodesOf(spec).flatMap(({ handlers = {}, at }) =>
    Object.values(handlers).map((handler) => ({ handler, at })),
  );
  return onLoad ? [{ handler: onLoad, at: (paths[0] ?? inline[0])?.at }, ...onNodes] : onNodes;
}

/** The scripts that a config's handlers and transforms name. */
export function scriptsNamedBy(spec: AppSpec): Set<string> {
  const transforms = nodesOf(spec)
    .flatMap(({ bindings = [] }) => bindings)
    .flatMap(
      (binding) => ('transform' in binding && /^[\w-]+::\w+$/.exec(binding.transform!)) || [],
    );
  const names = [...handlersOf(spec).map(({ handler }) => handler), ...transforms];
  return new Set(names.flatMap((name) => splitHandler(name)[0] ?? []));
}

function scriptsFor(files: ScriptFiles, handler: string): Script[] {
  const [script] = splitHandler(handler);
  return script === undefined ? files.general : (files.named.get(script) ?? []);
}

/** The function of that name which takes the most arguments, up to `most`. */
export function findFunction(files: ScriptFiles, handler: string, most: number): Found | undefined {
  const [, name] = splitHandler(handler);
  for (const script of scriptsFor(files, handler)) {
    const arities = script.functions
      .filter((info) => info.name === name && info.parameters.length <= most)
      .map(({ parameters }) => parameters.length);
    if (arities.length > 0) return { script, name, arity: Math.max(...arities) };
  }
  return undefined;
}

/** The warning for a handler that was not found. There is none if its script does not parse. */
export function missingHandler(files: ScriptFiles, handler: string): Diagnostic | undefined {
  const [script, name] = splitHandler(handler);
  if (script === undefined ? files.broken.size > 0 : files.broken.has(script)) return undefined;
  const names = scriptsFor(files, handler).flatMap(({ functions }) =>
    functions.map((info) => info.name),
  );
  const hint = names.includes(name)
    ? 'a handler takes at most two parameters: the id of the component, and the data of the event'
    : (suggest(name, names) ??
      `write \`fn ${name}(id, data)\` in ${script ?? DEFAULT_SCRIPT}.rhai`);
  const message = `No script defines the handler \`${handler}\`.`;
  return { severity: 'warning', code: 'unknown-handler', message, hint };
}

/** Loads an app's scripts, and returns a warning for each handler that none of them defines. */
export async function checkHandlers(spec: AppSpec, files: ScriptFiles): Promise<Diagnostic[]> {
  await files.load(scriptsNamedBy(spec));
  const seen = new Set<string>();
  return handlersOf(spec).flatMap(({ handler, at }) => {
    if (seen.has(handler) || findFunction(files, handler, 2)) return [];
    seen.add(handler);
    const warning = missingHandler(files, handler);
    return warning ? { ...warning, ...at } : [];
  });
}
