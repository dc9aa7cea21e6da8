import type { Code } from '../machine/code.js';
import type { Cell, Module } from '../machine/frame.js';
import { Dict, List } from './containers.js';

/** An `i64`: a number while that is exact, and a bigint only beyond. */
export type Int = number | bigint;

/** Any Rhai value. `null` is `()`, and a bare number is always an integer. */
export type Value =
  null | boolean | Int | string | Float | Char | List | Dict | Range | Pointer | Opaque | Tagged;

/** An `f64`. */
export class Float {
  constructor(readonly number: number) {}
}

/** One code point. */
export class Char {
  constructor(readonly text: string) {}
}

export class Range {
  constructor(
    readonly start: Int,
    readonly end: Int,
    readonly inclusive: boolean,
  ) {}
}

/** A function pointer. A closure has its code and the variables that it captured. */
export class Pointer {
  constructor(
    readonly name: string,
    readonly module: Module,
    readonly curried: readonly Value[] = [],
    readonly code?: Code,
    readonly captured: readonly Cell[] = [],
  ) {}
}

/** A value of a type that the host defines. Scripts reach its data through functions alone. */
export class Opaque<Data = unknown> {
  constructor(
    readonly type: string,
    readonly data: Data,
  ) {}
}

/** A value that has been given a tag. Rare, so only the slow paths look inside. */
export class Tagged {
  constructor(
    readonly value: Value,
    readonly tag: number,
  ) {}
}

export function untag(value: Value): Value {
  return value instanceof Tagged ? value.value : value;
}

export function isInt(value: unknown): value is Int {
  return typeof value === 'number' || typeof value === 'bigint';
}

/** Rhai's `type_of`. */
export function typeOf(value: Value): string {
  if (typeof value === 'string') return 'string';
  if (typeof value === 'boolean') return 'bool';
  if (typeof value !== 'object') return 'i64';
  if (value === null) return '()';
  if (value instanceof List) return value.isBlob ? 'blob' : 'array';
  if (value instanceof Dict) return 'map';
  if (value instanceof Float) return 'f64';
  if (value instanceof Char) return 'char';
  if (value instanceof Pointer) return 'Fn';
  if (value instanceof Range) return value.inclusive ? 'range=' : 'range';
  return value instanceof Tagged ? typeOf(value.value) : value.type;
}
