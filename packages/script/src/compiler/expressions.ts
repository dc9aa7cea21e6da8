import { display } from '../library/library.js';
import { arithmetic, ifBoolean, ifCompared, ifUnit, type Jump } from '../machine/actions.js';
import { Code } from '../machine/code.js';
import type { Cell } from '../machine/frame.js';
import { COMPARISONS, operateUnary } from '../machine/operators.js';
import type { Node, NodeOf } from '../syntax/ast.js';
import { checkSize, Dict, Layout, List, share } from '../values/containers.js';
import { checkText } from '../values/text.js';
import { Pointer, type Value } from '../values/value.js';
import { NOWHERE, type Builder } from './builder.js';
import { call } from './calls.js';
import { chain, placeOf } from './chains.js';
import { compileFunction } from './functions.js';
import { statement } from './statements.js';

/** Whether evaluating a node is certain to change no variable. */
export function isReadOnly(node: Node): boolean {
  switch (node.kind) {
    case 'unary':
      return isReadOnly(node.operand);
    case 'binary':
      return isReadOnly(node.right) && isReadOnly(node.left);
    case 'chain':
      return (
        isReadOnly(node.root) &&
        node.steps.every((step) => step.kind !== 'method' && isReadOnly(step.key))
      );
    case 'array':
    case 'map':
    case 'template':
      return node.items.every(isReadOnly);
    default:
      return ['literal', 'variable', 'this', 'qualified', 'closure'].includes(node.kind);
  }
}

/** A register with the node's value: a variable's own, unless that may change before it is used. */
export function operand(builder: Builder, node: Node, mayChange = false): number {
  if (node.kind === 'literal') return builder.constant(node.value);
  if (node.kind === 'variable' && !mayChange && !builder.inCell(node.variable)) {
    return builder.registerOf(node.variable)!;
  }
  const register = builder.reserve();
  compile(builder, node, register);
  return register;
}

export function operands(builder: Builder, nodes: readonly Node[]): number[] {
  const lastToWrite = nodes.findLastIndex((node) => !isReadOnly(node));
  return nodes.map((node, index) => operand(builder, node, index < lastToWrite));
}

/** Compiles a condition, and returns the jumps that are taken if it is `when`. */
export function branch(builder: Builder, node: Node, when: boolean): Jump[] {
  if (node.kind === 'binary' && (node.operator === '&&' || node.operator === '||')) {
    const deciding = node.operator === '||';
    const decided = branch(builder, node.left, deciding);
    const jumps = branch(builder, node.right, when);
    if (when === deciding) return [...decided, ...jumps];
    builder.land(decided);
    return jumps;
  }
  return builder.temporarily(() => {
    if (node.kind !== 'binary' || !COMPARISONS.has(node.operator)) {
      return [builder.jump(node.at, ifBoolean(operand(builder, node), when))];
    }
    const [left, right] = operands(builder, [node.left, node.right]);
    return [builder.jump(node.at, ifCompared(node.operator, left!, right!, when))];
  });
}

/** Whether a binary operator writes its target once, after both operands have been read. */
export function isArithmetic(node: NodeOf<'binary'>): boolean {
  return !['&&', '||', '??'].includes(node.operator) && !COMPARISONS.has(node.operator);
}

function binary(builder: Builder, node: NodeOf<'binary'>, target: number): void {
  const { at } = node;
  if (isArithmetic(node)) {
    const [left, right] = operands(builder, [node.left, node.right]);
    builder.do(target, at, arithmetic(node.operator, left!, right!));
    return;
  }
  const result = target === NOWHERE ? builder.reserve() : target;
  if (node.operator === '??') {
    compile(builder, node.left, result);
    const skip = builder.jump(at, ifUnit(result, false));
    compile(builder, node.right, result);
    builder.land([skip]);
  } else {
    builder.move(result, builder.constant(false), at);
    const skips = branch(builder, node, false);
    builder.move(result, builder.constant(true), at);
    builder.land(skips);
  }
}

function closure(builder: Builder, { definition, at }: NodeOf<'closure'>, target: number): void {
  const code = compileFunction(new Code(definition, builder.code.source), builder.functions);
  const cells = definition.captures.map(({ outer }) => placeOf(builder, outer)!.root);
  builder.do(target, at, (frame) => {
    const captured = cells.map((register) => frame.held<Cell>(register));
    for (const cell of captured) cell.captured = true;
    return new Pointer(definition.name, frame.module, [], code, captured);
  });
}

function collection(
  builder: Builder,
  node: NodeOf<'array' | 'map' | 'template'>,
  target: number,
): void {
  const items = operands(builder, node.items);
  if (node.kind === 'map') {
    const layout = new Layout(node.keys, true);
    builder.do(target, node.at, (frame) => checkSize(new Dict(layout, frame.read(items))));
  } else if (node.kind === 'array') {
    builder.do(target, node.at, (frame) => checkSize(new List(frame.read(items))));
  } else {
    builder.do(target, node.at, ({ registers }) => {
      let text = '';
      for (let index = 0; index < items.length; index++) {
        text += display(registers[items[index]!] as Value);
      }
      return checkText(text);
    });
  }
}

function compileInPlace(builder: Builder, node: Node, target: number): unknown {
  const { at } = node;
  switch (node.kind) {
    case 'literal':
      return builder.move(target, builder.constant(node.value), at);
    case 'variable':
    case 'this':
    case 'qualified': {
      const { root, inCell } = placeOf(builder, node)!;
      if (!inCell) return builder.move(target, root, at);
      return builder.do(target, at, (frame) => share(frame.held<Cell>(root).value));
    }
    case 'unary': {
      const value = operand(builder, node.operand);
      const { operator } = node;
      return builder.do(target, at, (frame) => operateUnary(operator, frame.held(value)));
    }
    case 'binary':
      return binary(builder, node, target);
    case 'array':
    case 'map':
    case 'template':
      return collection(builder, node, target);
    case 'closure':
      return closure(builder, node, target);
    case 'call':
      return call(builder, node, target);
    case 'chain':
      return chain(builder, node, target);
    default:
      return statement(builder, node, target);
  }
}

/** Compiles a node so that its value ends up in `target`, which it may write more than once. */
export function compile(builder: Builder, node: Node, target: number): void {
  // A variable's register must outlast its declaration.
  if (node.kind === 'let') statement(builder, node, target);
  else builder.temporarily(() => compileInPlace(builder, node, target));
}
