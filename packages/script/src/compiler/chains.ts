/* Variables, the chains that reach into them, and assignment to either. */
import { fail } from '../errors.js';
import { arithmetic, element, ifUnit, property, store, type Jump } from '../machine/actions.js';
import type { Action } from '../machine/code.js';
import type { Cell } from '../machine/frame.js';
import { findVariable, qualifiedVariable } from '../machine/modules.js';
import { assignOperation } from '../machine/operators.js';
import { update, type Edit, type Place } from '../machine/places.js';
import type { Node, NodeOf, Step } from '../syntax/ast.js';
import { share } from '../values/containers.js';
import { NOWHERE, type Builder } from './builder.js';
import { method } from './calls.js';
import { compile, isArithmetic, isReadOnly, operand, operands } from './expressions.js';

type Path = (Place['steps'][number] & { at: number })[];

function unboundThis(): never {
  fail('ErrorUnboundThis', "'this' is not bound: call the function as a method");
}

/** Where a variable lives, or nothing if the node is no variable. */
export function placeOf(builder: Builder, node: Node): Place | undefined {
  const found = (name: string, find: Action): Place => {
    return { name, root: builder.do(builder.reserve(), node.at, find), inCell: true, steps: [] };
  };
  if (node.kind === 'this') return found('this', (frame) => frame.self ?? unboundThis());
  if (node.kind === 'qualified') {
    return found(node.name, (frame) => qualifiedVariable(frame, node.modules, node.name));
  }
  if (node.kind !== 'variable') return undefined;
  const { name, variable } = node;
  const root = builder.registerOf(variable);
  if (root === undefined) return found(name, (frame) => findVariable(frame, name));
  return { name, root, inCell: builder.inCell(variable), steps: [] };
}

/** A register with the value at a place. It is shared only if it is read into a `target`. */
export function read(builder: Builder, place: Place, at: number, target?: number): number {
  const { root } = place;
  const path = place.steps as Path;
  let holder = root;
  if (place.inCell) {
    holder = builder.do(builder.reserve(), at, (frame) => frame.held<Cell>(root).value);
  }
  path.forEach(({ key, isProperty, at }, index) => {
    const kept = index === path.length - 1 ? target : undefined;
    const action = (isProperty ? property : element)(holder, key, kept !== undefined);
    holder = builder.do(kept ?? builder.reserve(), at, action);
  });
  return holder;
}

function temporary(register: number): Place {
  return { name: '', root: register, inCell: false, steps: [] };
}

/** The start of a chain, and the jumps that leave it when `?.` or `?[` meets `()`. */
class Walk {
  place: Place;
  /** Whether the place is in a variable, and not in a value that was just made. */
  isVariable: boolean;
  readonly exits: Jump[] = [];

  constructor(
    private readonly builder: Builder,
    root: Node,
  ) {
    const place = placeOf(builder, root);
    this.isVariable = !!place;
    this.place = place ?? temporary(operand(builder, root));
  }

  leaveIfUnit({ optional, at }: Step): void {
    if (!optional) return;
    const { builder } = this;
    this.exits.push(builder.jump(at, ifUnit(read(builder, this.place, at), true)));
  }

  descend(step: Step & { key: Node }, keyMayChange: boolean): void {
    const key = operand(this.builder, step.key, keyMayChange);
    const path = [...this.place.steps, { key, isProperty: step.kind === 'property', at: step.at }];
    this.place = { ...this.place, steps: path };
  }
}

export function chain(builder: Builder, node: NodeOf<'chain'>, target: number): void {
  const { steps, at } = node;
  const walk = new Walk(builder, node.root);
  const keysMayChange = !isReadOnly(node);
  steps.forEach((step, index) => {
    walk.leaveIfUnit(step);
    if (step.kind !== 'method') return walk.descend(step, keysMayChange);
    // The receiver is read last, so it reflects whatever the arguments did to it.
    const args = operands(builder, step.args);
    const receiver = read(builder, walk.place, step.at);
    const result = index === steps.length - 1 ? target : builder.reserve();
    method(builder, step, [receiver, ...args], walk.isVariable ? walk.place : undefined, result);
    walk.place = temporary(result);
    walk.isVariable = false;
  });
  if (walk.place.steps.length > 0) read(builder, walk.place, at, target);
  if (walk.exits.length === 0) return;
  const skip = builder.jump(at);
  builder.land(walk.exits);
  builder.move(target, builder.constant(null), at);
  builder.land([skip]);
}

export function assignment(builder: Builder, node: NodeOf<'assign'>): void {
  const { target, value, operator, at } = node;
  if (target.kind === 'variable' && !builder.inCell(target.variable)) {
    const register = builder.registerOf(target.variable)!;
    if (operator) {
      const source = operand(builder, value);
      builder.do(register, at, arithmetic(operator, register, source, assignOperation));
    } else if (value.kind === 'binary' && isArithmetic(value)) {
      compile(builder, value, register);
    } else {
      builder.move(register, operand(builder, value), at);
    }
    return;
  }

  const source = operand(builder, value, !isReadOnly(target));
  const walk = new Walk(builder, target.kind === 'chain' ? target.root : target);
  for (const step of target.kind === 'chain' ? target.steps : []) {
    walk.leaveIfUnit(step);
    if (step.kind !== 'method') walk.descend(step, !isReadOnly(target));
  }
  let { place } = walk;
  if (!walk.isVariable) {
    // The change goes nowhere, but the value may be a constant's or have other holders.
    place = { ...place, root: builder.reserve() };
    builder.move(place.root, walk.place.root, at);
  }
  const edit: Edit = operator
    ? (present, frame) => assignOperation(operator, present, frame.held(source))
    : (_present, frame) => frame.held(source);
  const general: Action = (frame, registers) => {
    // Shared before anything changes, so that `a[0] = a` stores the old array.
    share(registers[source]);
    return update(frame, place, edit);
  };
  const [step, deeper] = place.steps;
  const isSimple = step && !deeper && !operator && !place.inCell;
  builder.do(NOWHERE, at, isSimple ? store(place.root, step.key, source, general) : general);
  builder.land(walk.exits);
}
