import type { ConnectionSpec, Expression, Json, JsonObject } from '@nemo-web/config';
import { isObject, readPath, toText } from '@nemo-web/config/internal';
import { loadEvaluator, pathsRead } from '@nemo-web/config/internal/expressions';

/** The values of the paths that a connection's options read, in the order of `inputPaths`. */
export type Inputs = (Json | undefined)[];
/** Gives all options, or nothing while one needs a value that is missing. Throws on an unsafe value. */
export type ResolveOptions = (inputs: Inputs) => JsonObject | undefined;

/** Makes one value safe where it stands. `before` is the text in front of it. */
export type Guard = (value: string, before: string) => string;

class MissingValue extends Error {}

export function refuse(value: string, reason: string): never {
  throw new Error(`The value "${value.slice(0, 40)}" is refused: ${reason}.`);
}

const inUrl: Guard = (value, before) => {
  if (/^([a-z][\w+.-]*:)?\/\/[^/?#]*$/i.test(before))
    refuse(value, 'live data cannot choose the host');
  if (/^\.{0,2}$/.test(value) && !before.includes('?'))
    refuse(value, 'it would lead to another path');
  return encodeURIComponent(value);
};

const inArgument: Guard = (value, before) =>
  before === '' && value.startsWith('-') ? refuse(value, 'it would be read as an option') : value;

/** A value stands for one level of a name, so it can neither add levels nor be a wildcard. */
const oneLevel =
  (forbidden: RegExp): Guard =>
  (value) =>
    forbidden.test(value) ? refuse(value, 'it must be one plain name') : value;

export const GUARDS: Record<string, Guard> = {
  url: inUrl,
  args: inArgument,
  path: oneLevel(/^\.|^$|[\\/:\0]/),
  topic: oneLevel(/^\$|[/+#\0]/),
  subject: oneLevel(/^$|[.*>\s]/),
};
GUARDS.topics = GUARDS.topic!;
GUARDS.subjects = GUARDS.subject!;

export function inputPaths({ computed = {}, options }: ConnectionSpec): string[][] {
  if (options.inputs) return options.inputs as string[][];
  const paths = Object.values(computed).flatMap(pathsRead);
  return [...new Map(paths.map((keys) => [JSON.stringify(keys), keys])).values()];
}

/** Why a sink whose options could not be filled in sends nothing. */
export function missingInput(spec: ConnectionSpec, inputs: Inputs): Error {
  const path = inputPaths(spec).find((_, index) => inputs[index] == null);
  const subject = path ? `\`${path.join('.')}\`` : 'A value';
  return new Error(`${subject} is needed for the address, and is missing.`);
}

/** Fills in one option. What its author wrote stays as it is, and each live value passes the guard. */
function fill(
  expression: Expression,
  guard: Guard,
  evaluate: (part: Expression) => Json | undefined,
  before = '',
): Json {
  const again = (part: Expression, text = before): Json => fill(part, guard, evaluate, text);
  const guarded = (value: Json | undefined): Json => {
    if (value == null && !(guard === inUrl && before.includes('?'))) throw new MissingValue();
    return guard(toText(value ?? ''), before);
  };
  switch (expression.kind) {
    case 'literal':
      return expression.value;
    case 'template':
      return expression.items.reduce((text, part) => text + toText(again(part, before + text)), '');
    case 'list':
      return expression.items.map((item) => again(item, ''));
    case 'conditional':
      return again(
        evaluate({ kind: 'unary', operator: '!', operand: expression.test })
          ? expression.no
          : expression.yes,
      );
    default: {
      // The guard of a URL encodes, and twice would be once too often.
      const isEncoding =
        guard === inUrl && expression.kind === 'call' && expression.name === 'urlencode';
      const value = evaluate(isEncoding ? expression.items[0]! : expression);
      return Array.isArray(value) && before === '' && guard !== inUrl
        ? value.map(guarded)
        : guarded(value);
    }
  }
}

/** Prepares a connection whose options depend on live data. */
export async function optionsResolver(spec: ConnectionSpec): Promise<ResolveOptions> {
  if (spec.options.scope) return (await import('./templated/resolve.js')).templatedResolver(spec);
  const computed = Object.entries(spec.computed ?? {});
  const evaluator = await loadEvaluator(computed.map(([, expression]) => expression));
  const paths = inputPaths(spec);

  return (inputs) => {
    const read = (keys: string[]): unknown => {
      const index = paths.findIndex((path) => path.every((key, depth) => key === keys[depth]));
      if (index >= 0) return readPath(inputs[index] ?? undefined, keys.slice(paths[index]!.length));
      // Inside a `for`, an expression walks down from the root by itself.
      const below = paths
        .filter((path) => keys.every((key, depth) => key === path[depth]))
        .map((path) => path[keys.length]!);
      return Object.fromEntries(below.map((key) => [key, read([...keys, key])]));
    };
    const evaluate = (expression: Expression): Json | undefined => evaluator(expression, read);
    const options = { ...spec.options };
    try {
      for (const [name, expression] of computed) {
        const guard = GUARDS[name];
        const value = guard ? fill(expression, guard, evaluate) : evaluate(expression);
        if (value === undefined) return undefined;
        const isList = /^(args|topics|channels|subjects)$/.test(name);
        options[name] = isList && !Array.isArray(value) && !isObject(value) ? [value] : value;
      }
    } catch (error) {
      if (error instanceof MissingValue) return undefined;
      throw error;
    }
    return options;
  };
}
