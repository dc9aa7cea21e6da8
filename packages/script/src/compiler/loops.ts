import { arithmetic, ifNext } from '../machine/actions.js';
import type { Cell } from '../machine/frame.js';
import { iterate } from '../machine/iteration.js';
import type { Node, NodeOf, Variable } from '../syntax/ast.js';
import { NOWHERE, type Builder, type Loop } from './builder.js';
import { branch, compile, operand } from './expressions.js';

/** Compiles a loop's body. Its test follows, so that a round takes one jump. */
function body(builder: Builder, node: Node, target: number): Loop {
  const loop = { target, breaks: [], continues: [], restoreScope: builder.saveScope(node.at) };
  builder.loops.push(loop);
  compile(builder, node, NOWHERE);
  builder.loops.pop();
  builder.land(loop.continues);
  return loop;
}

function finish(builder: Builder, { target, breaks }: Loop, at: number): void {
  builder.move(target, builder.constant(null), at);
  builder.land(breaks);
}

export function whileLoop(builder: Builder, node: NodeOf<'while'>, target: number): void {
  const { condition, at } = node;
  const toTest = condition && node.testsFirst ? [builder.jump(at)] : [];
  const start = builder.here;
  const loop = body(builder, node.body, target);
  // In a `do` loop, Rhai's `continue` starts the next round without a test.
  if (!node.testsFirst) builder.land(loop.continues, start);
  builder.land(toTest);
  const repeats = condition ? branch(builder, condition, !node.until) : [builder.jump(at)];
  builder.land(repeats, start);
  finish(builder, loop, at);
}

/** Declares a loop's variable, once for all its rounds. Returns how to give it each value. */
function loopVariable(
  builder: Builder,
  variable: Variable,
  source: number,
  at: number,
): () => void {
  const home = builder.reserve();
  builder.declare(variable, home, at);
  if (!builder.inCell(variable)) return () => builder.move(home, source, at);
  return () => {
    builder.do(NOWHERE, at, (frame) => (frame.held<Cell>(home).value = frame.held(source)));
  };
}

export function forLoop(builder: Builder, node: NodeOf<'for'>, target: number): void {
  const { item, counter, at } = node;
  const sequence = operand(builder, node.sequence);
  const cursor = builder.reserve();
  builder.do(cursor, node.sequence.at, (frame) => iterate(frame.held(sequence)));
  const restoreScope = builder.saveScope(at);

  const next = builder.reserve();
  const eachRound: (() => void)[] = [];
  if (builder.inCell(item)) eachRound.push(loopVariable(builder, item, next, at));
  else builder.declare(item, next, at);
  if (counter) {
    const count = builder.reserve();
    builder.move(count, builder.constant(0), at);
    eachRound.push(loopVariable(builder, counter, count, at), () =>
      builder.do(count, at, arithmetic('+', count, builder.constant(1))),
    );
  }

  const toTest = builder.jump(at);
  const start = builder.here;
  for (const prepare of eachRound) prepare();
  const loop = body(builder, node.body, target);
  builder.land([toTest]);
  builder.land([builder.jump(at, ifNext(cursor), next)], start);
  finish(builder, loop, at);
  restoreScope();
}

export function leaveLoop(
  builder: Builder,
  node: NodeOf<'break' | 'continue' | 'return' | 'throw'>,
): void {
  const loop = builder.loops.at(-1)!;
  const { kind, value, at } = node;
  if (value) compile(builder, value, loop.target);
  else if (kind === 'break') builder.move(loop.target, builder.constant(null), at);
  loop.restoreScope();
  (kind === 'break' ? loop.breaks : loop.continues).push(builder.jump(at));
}
