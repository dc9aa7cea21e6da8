import type { Value } from '../values/value.js';

export interface Variable {
  name: string;
  constant: boolean;
  /** Set once a closure uses it, which makes it outlive its function's call. */
  captured: boolean;
}

/** A use of a variable. Without a declaration in its function, it is looked up when it runs. */
export interface Reference {
  kind: 'variable';
  at: number;
  name: string;
  variable?: Variable;
}

export interface Call {
  kind: 'call';
  at: number;
  name: string;
  modules: string[];
  args: Node[];
  /** Written `name!(…)`: the function sees its caller's variables. */
  sharesScope?: boolean;
}

/** One link of a chain such as `a.b[c]?.d()`. A property's key is a string literal. */
export type Step = { at: number; optional: boolean } & (
  { kind: 'property' | 'index'; key: Node } | { kind: 'method'; name: string; args: Node[] }
);

export interface SwitchCase {
  /** Empty for `_`. */
  patterns: Value[];
  guard?: Node;
  body: Node;
}

export interface FunctionNode {
  at: number;
  name: string;
  parameters: Variable[];
  captures: { inner: Variable; outer: Reference }[];
  body: Node[];
  isPrivate: boolean;
  /** The type in `fn int.twice()`. */
  thisType?: string;
  usesThis: boolean;
  /** It uses `eval` or its like, so its variables must be found by name as it runs. */
  dynamic: boolean;
}

/** Statements and expressions are one kind of thing: each has a value. `at` is an offset. */
export type Node = { at: number } & (
  | Reference
  | Call
  | { kind: 'literal'; value: Value }
  | { kind: 'this' }
  | { kind: 'qualified'; modules: string[]; name: string }
  | { kind: 'array' | 'template'; items: Node[] }
  | { kind: 'map'; keys: string[]; items: Node[] }
  | { kind: 'closure'; definition: FunctionNode }
  | { kind: 'unary'; operator: string; operand: Node }
  | { kind: 'binary'; operator: string; left: Node; right: Node }
  | { kind: 'chain'; root: Node; steps: Step[] }
  | { kind: 'assign'; operator: string; target: Node; value: Node }
  | { kind: 'let'; variable: Variable; value: Node; exported: boolean }
  | { kind: 'block'; body: Node[] }
  | { kind: 'if'; condition: Node; then: Node; otherwise: Node }
  | { kind: 'switch'; subject: Node; cases: SwitchCase[] }
  | { kind: 'while'; condition?: Node; body: Node; testsFirst: boolean; until: boolean }
  | { kind: 'for'; item: Variable; counter?: Variable; sequence: Node; body: Node }
  | { kind: 'break' | 'continue' | 'return' | 'throw'; value?: Node }
  | { kind: 'try'; body: Node; error?: Variable; handler: Node }
  | { kind: 'import'; path: Node; alias?: string }
  | { kind: 'export'; reference: Reference; alias: string }
);

export type NodeOf<Kind extends Node['kind']> = Node & { kind: Kind };

export interface Program {
  main: FunctionNode;
  functions: FunctionNode[];
  /** The imports whose path is written out. */
  imports: { path: string; at: number }[];
}

export function literal(value: Value, at: number): Node {
  return { kind: 'literal', value, at };
}

/** Functions are told apart by name and number of parameters, and methods by their type too. */
export function functionKey(name: string, arity: number, thisType = ''): string {
  return `${thisType}.${name}/${arity}`;
}
