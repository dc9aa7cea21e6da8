import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Expression } from '../expression/ast.js';
import type { Json, NodeSpec, RepeatSpec } from '../spec.js';
import type { Place } from '../text/source-file.js';
import { toText } from '../values.js';

/** An attribute after evaluation. It has a `value`, or is `live`, or failed with `error`. */
export interface Field {
  value?: Json;
  /** What is left of an expression that reads live data. */
  live?: Expression;
  error?: Diagnostic;
  /** The value is text as typed, which its use may read as another type. */
  raw?: boolean;
  /** No warning is due if the component has no such property. */
  quiet?: boolean;
  at: Place;
}

/** An element whose expressions have been evaluated. */
export interface Evaluated {
  name: string;
  fields: Map<string, Field>;
  text?: Field;
  error?: Diagnostic;
  at: Place;
}

/** A component after templates and loops are expanded, and before the catalogue checks it. */
export interface Draft extends Evaluated {
  id?: string;
  bindings: Evaluated[];
  children: Draft[];
  /** The slot that it asks for, of a template or of its parent element. */
  slot?: string;
  /** The name of the template slot that it holds. */
  receives?: string;
  repeat?: RepeatSpec;
  template?: NodeSpec['template'];
}

/** The names that expressions can see, beyond `var`, `local`, `env` and the store's roots. */
export interface Scope {
  /** Template variables and the items of static loops. */
  names: ReadonlyMap<string, Expression>;
  /** The items and indexes of live loops. */
  live: readonly string[];
  inTemplate: boolean;
}

export const GLOBAL_SCOPE: Scope = { names: new Map(), live: [], inTemplate: false };

export function textOf(fields: Map<string, Field>, name: string): string | undefined {
  const value = fields.get(name)?.value;
  return value == null ? undefined : toText(value);
}

/** Removes a field that is no property, and returns its text. */
export function takeText(fields: Map<string, Field>, name: string): string | undefined {
  const text = textOf(fields, name);
  fields.delete(name);
  return text;
}

export function expressionOf(field: Field): Expression {
  return field.live ?? { kind: 'literal', value: field.value ?? null };
}
