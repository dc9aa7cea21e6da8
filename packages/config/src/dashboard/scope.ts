import type { ConnectionSpec, Json, JsonObject } from '../spec.js';
import type { Scope } from '../tera/template.js';
import { isObject, own, readPath } from '../values.js';
import type { FixedScope } from './spec.js';

/** The names that every template has, whatever the dashboard declares. */
export const OWN_NAMES = [
  'globals',
  'env',
  'context',
  'row',
  'value',
  'page',
  'sources',
  'preferences',
  'arguments',
];

export interface Variables {
  fixed: FixedScope;
  /** What was captured on the way to the page. */
  captures: JsonObject;
  row?: Json;
  /** Names such as `value` and `page`. */
  extras?: Record<string, Json | undefined>;
  /** In what an action runs, the row's fields hide captures. Elsewhere it is the other way round. */
  prefersRow?: boolean;
}

export function isFixedName({ globals }: FixedScope, name: string): boolean {
  return name === 'globals' || name === 'env' || Object.hasOwn(globals, name);
}

/** No row and no capture can stand in for a global or for `env`. */
export function scopeOf({ fixed, captures, row, extras, prefersRow }: Variables): Scope {
  const fields = isObject(row) ? row : undefined;
  const layers = prefersRow ? [fixed.globals, fields, captures] : [fixed.globals, captures, fields];
  return (name) => {
    if (name === 'globals' || name === 'env') return fixed[name];
    if (name === 'row') return row;
    if (name === 'value' && extras && 'value' in extras) return extras.value;
    if (name === 'value' && row !== undefined) return row;
    const layer = layers.find((values) => values && Object.hasOwn(values, name));
    if (layer) return layer[name];
    return name === 'context' ? captures : own(extras, name);
  };
}

/** The name under which a script gets all captures, which no template can spell. */
export const ALL_CAPTURES = '#captures';

/** The values that a source or a sink asks for. */
export function inputsFor({ options }: ConnectionSpec, variables: Variables): (Json | undefined)[] {
  const scope = scopeOf(variables);
  return ((options.inputs ?? []) as string[][]).map(([name, ...keys]) => {
    const value = readPath(name === ALL_CAPTURES ? variables.captures : scope(name!), keys);
    // JSON would turn a missing value into null, which a template treats otherwise.
    return value === undefined ? [] : [value as Json];
  });
}
