import { ScriptError } from '../errors.js';
import { expectText } from '../machine/access.js';
import type { Jump } from '../machine/actions.js';
import type { Cell, Module } from '../machine/frame.js';
import { running } from '../machine/machine.js';
import { matches } from '../machine/operators.js';
import { caughtValue } from '../machine/unwinding.js';
import type { Node, NodeOf } from '../syntax/ast.js';
import { share } from '../values/containers.js';
import { toText } from '../values/format.js';
import { untag, type Value } from '../values/value.js';
import { NOWHERE, type Builder } from './builder.js';
import { assignment, placeOf } from './chains.js';
import { branch, compile, operand } from './expressions.js';
import { forLoop, leaveLoop, whileLoop } from './loops.js';

/** Compiles statements. The last one gives the value. */
export function sequence(builder: Builder, body: Node[], target: number, at: number): void {
  if (body.length === 0) builder.move(target, builder.constant(null), at);
  body.forEach((node, index) =>
    compile(builder, node, index === body.length - 1 ? target : NOWHERE),
  );
}

function block(builder: Builder, { body, at }: NodeOf<'block'>, target: number): void {
  const restoreScope = builder.saveScope(at);
  builder.depth++;
  sequence(builder, body, target, at);
  builder.depth--;
  restoreScope();
}

function declaration(builder: Builder, { variable, value, exported, at }: NodeOf<'let'>): void {
  const register = builder.reserve();
  compile(builder, value, register);
  builder.declare(variable, register, at);
  const isGlobal = variable.constant && builder.depth === 0;
  if (!isGlobal && !exported) return;
  builder.do(NOWHERE, at, (frame) => {
    const cell = frame.held<Cell>(register);
    if (isGlobal) frame.module.constants.set(variable.name, share(cell.value));
    if (exported) frame.module.exports.set(variable.name, cell);
  });
}

function ifElse(builder: Builder, node: NodeOf<'if'>, target: number): void {
  const skipThen = branch(builder, node.condition, false);
  compile(builder, node.then, target);
  if (target === NOWHERE && node.otherwise.kind === 'literal') return builder.land(skipThen);
  const skipElse = builder.jump(node.at);
  builder.land(skipThen);
  compile(builder, node.otherwise, target);
  builder.land([skipElse]);
}

function switchCases(builder: Builder, node: NodeOf<'switch'>, target: number): void {
  const { cases, at } = node;
  const subject = operand(builder, node.subject, true);
  const ends: Jump[] = [];
  /** For each search, the instruction at which each case starts. */
  const choosers: number[][] = [];
  // One operation finds the first case that matches, however many there are.
  const choose = (from: number): void => {
    const starts: number[] = [];
    builder.do(NOWHERE, at, (frame) => {
      const value = untag(frame.held(subject));
      let index = from;
      for (; index < cases.length; index++) {
        const { patterns } = cases[index]!;
        if (patterns.length === 0 || patterns.some((pattern) => matches(pattern, value))) break;
      }
      frame.next = starts[index]!;
    });
    choosers.push(starts);
  };
  const markStart = (index: number): void => {
    for (const starts of choosers) starts[index] = builder.here;
  };

  choose(0);
  cases.forEach(({ guard, body }, index) => {
    markStart(index);
    const declined = guard && branch(builder, guard, false);
    compile(builder, body, target);
    ends.push(builder.jump(at));
    if (!declined) return;
    builder.land(declined);
    choose(index + 1);
  });
  markStart(cases.length);
  builder.move(target, builder.constant(null), at);
  builder.land(ends);
}

function tryCatch(builder: Builder, node: NodeOf<'try'>, target: number): void {
  const { at, error } = node;
  const register = builder.reserve();
  const restoreScope = builder.saveScope(at);
  const start = builder.here;
  compile(builder, node.body, target);
  const end = builder.here;
  const skip = builder.jump(at);
  builder.code.handlers.push({ start, end, target: builder.here, register });
  restoreScope();
  if (error) {
    const value = builder.do(builder.reserve(), at, (frame) => caughtValue(frame.held(register)));
    builder.declare(error, value, at);
  }
  builder.caught.push(register);
  compile(builder, node.handler, NOWHERE);
  builder.caught.pop();
  restoreScope();
  builder.move(target, builder.constant(null), at);
  builder.land([skip]);
}

/** Throwing `()` inside a `catch` block throws the caught error again. */
function throwValue(builder: Builder, value: number, at: number): void {
  const caught = builder.caught.at(-1);
  builder.do(NOWHERE, at, (frame) => {
    const thrown = share(frame.held<Value>(value));
    if (thrown === null && caught !== undefined) throw frame.held<ScriptError>(caught);
    const error = new ScriptError('ErrorRuntime', toText(thrown) || 'Runtime error');
    throw Object.assign(error, { thrown });
  });
}

function importModule(builder: Builder, { path, alias, at }: NodeOf<'import'>): void {
  const text = operand(builder, path);
  const importer = builder.code.source!.name;
  const isTopLevel = builder.depth === 0;
  const loaded = builder.call(builder.reserve(), at, (frame) =>
    running.machine.environment.load(expectText(frame.held(text)), importer),
  );
  builder.do(NOWHERE, at, (frame) => {
    if (alias === undefined) return;
    frame.bind(alias, frame.held<Module>(loaded));
    if (isTopLevel) frame.module.imports.set(alias, frame.held(loaded));
  });
}

/** Compiles the nodes that are not plain expressions. */
export function statement(builder: Builder, node: Node, target: number): unknown {
  const { at } = node;
  switch (node.kind) {
    case 'block':
      return block(builder, node, target);
    case 'if':
      return ifElse(builder, node, target);
    case 'switch':
      return switchCases(builder, node, target);
    case 'while':
      return whileLoop(builder, node, target);
    case 'for':
      return forLoop(builder, node, target);
    case 'try':
      return tryCatch(builder, node, target);
    case 'break':
    case 'continue':
      return leaveLoop(builder, node);
    case 'return':
    case 'throw': {
      const value = node.value ? operand(builder, node.value) : builder.constant(null);
      if (node.kind === 'throw') return throwValue(builder, value, at);
      return builder.return(value, at);
    }
    case 'let':
      declaration(builder, node);
      break;
    case 'assign':
      assignment(builder, node);
      break;
    case 'import':
      importModule(builder, node);
      break;
    case 'export': {
      const { root } = placeOf(builder, node.reference)!;
      builder.do(NOWHERE, at, (frame) => frame.module.exports.set(node.alias, frame.held(root)));
    }
  }
  return builder.move(target, builder.constant(null), at);
}
