import { own, type ConnectionSpec, type JsonObject } from '@nemo-web/config';
import { isObject, setOwn, toText } from '@nemo-web/config/internal';
import {
  ALL_CAPTURES,
  isFixedName,
  prepareTemplates,
  templateOf,
  type FixedScope,
} from '@nemo-web/config/internal/tera';
import { GUARDS, inputPaths, type Inputs, type ResolveOptions } from '../computed.js';
import { commandOptions } from './command.js';
import { fill, renderAll, type Render } from './render.js';
import { requestOptions } from './request.js';

/** Puts each input, which is a list of one value or of none, where its path says. */
function valuesOf(paths: string[][], inputs: Inputs): JsonObject {
  const values: JsonObject = {};
  paths.forEach((path, index) => {
    const input = inputs[index];
    if (!Array.isArray(input) || input.length === 0) return;
    let parent = values;
    for (const key of path.slice(0, -1)) {
      if (!isObject(own(parent, key))) setOwn(parent, key, {});
      parent = parent[key] as JsonObject;
    }
    setOwn(parent, path.at(-1)!, input[0]!);
  });
  return values;
}

/** Prepares a connection whose options are Tera templates, as one with a `scope` has. */
export async function templatedResolver(spec: ConnectionSpec): Promise<ResolveOptions> {
  const { scope, inputs: _inputs, ...options } = spec.options;
  const fixed: FixedScope = { globals: {}, env: {}, ...(scope as JsonObject) };
  await prepareTemplates(JSON.stringify(options));

  return (inputs) => {
    const values = valuesOf(inputPaths(spec), inputs);
    const known: JsonObject = { ...values, ...fixed.globals, ...fixed };
    const render: Render = (text) =>
      templateOf(text).pieces(
        (name) => own(known, name),
        (name) => isFixedName(fixed, name),
      );
    const captures = values[ALL_CAPTURES] ?? {};
    switch (spec.type) {
      case 'http':
      case 'websocket':
        return { ...requestOptions(options, render), has_own_body: true };
      case 'file':
        return { ...options, path: fill(render(toText(options.path)), GUARDS.path!) };
      case 'lua':
        return {
          ...options,
          variables: { globals: fixed.globals, context: captures, row: values.row ?? null },
        };
      case 'command': {
        const resolved = commandOptions(options, render);
        if (!options.is_script) return resolved;
        const TERMSTACK_CONTEXT = JSON.stringify({
          globals: fixed.globals,
          page_contexts: captures,
        });
        return { ...resolved, env: { ...(resolved.env as JsonObject), TERMSTACK_CONTEXT } };
      }
      default:
        return renderAll(options, render) as JsonObject;
    }
  };
}
