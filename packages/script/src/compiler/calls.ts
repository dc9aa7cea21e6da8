import { findNative, library, type Native } from '../library/library.js';
import { call as callAction } from '../machine/actions.js';
import { callByName, callMethod, callNative } from '../machine/calls.js';
import type { Action, Code } from '../machine/code.js';
import { callFrame, type Cell, type Frame } from '../machine/frame.js';
import { callQualified } from '../machine/modules.js';
import { cellOf, type Place } from '../machine/places.js';
import { functionKey, type NodeOf, type Step } from '../syntax/ast.js';
import { checkSize, Dict, List, share } from '../values/containers.js';
import { Pointer, Tagged, typeOf, type Value } from '../values/value.js';
import type { Builder } from './builder.js';
import { placeOf, read } from './chains.js';
import { operand, operands } from './expressions.js';
import { intrinsic } from './intrinsics.js';

/** The arguments of a call. The first is not shared, as the function may change it in place. */
function gather(frame: Frame, first: number | undefined, rest: readonly number[]): Value[] {
  return first === undefined ? [] : [frame.held(first), ...frame.values(rest)];
}

/** Like `typeOf`, but apart for the forms of a type that reach a function differently. */
function shapeOf(value: Value): string {
  if (typeof value === 'number') return 'small';
  if (typeof value === 'string') return 'string';
  return value instanceof Tagged ? 'tagged' : typeOf(value);
}

/**
 * A call of a library function with up to three arguments. It remembers the overload that it
 * found for their types, and calls that directly for as long as they stay the same.
 */
function cachedCall(name: string, registers: number[], unit: number, slow: Action): Action {
  const [first = unit, second = unit, third = unit] = registers;
  const count = registers.length;
  let native: Native | undefined;
  let [version, shapeA, shapeB, shapeC] = [{}, '', '', ''];

  return (frame) => {
    const a = frame.registers[first] as Value;
    const b = frame.registers[second] as Value;
    const c = frame.registers[third] as Value;
    const isSame =
      shapeOf(a) === shapeA &&
      (count < 2 || shapeOf(b) === shapeB) &&
      (count < 3 || shapeOf(c) === shapeC) &&
      version === library.active.version;
    if (!isSame) {
      const args = [a, b, c].slice(0, count);
      const found = findNative(name, args);
      native = found?.isDirect(args) && !(a instanceof Dict) ? found : undefined;
      [version, shapeA, shapeB, shapeC] = [
        library.active.version,
        shapeOf(a),
        shapeOf(b),
        shapeOf(c),
      ];
    }
    return native ? native.finish(native.run(a, b, c), a) : slow(frame, frame.registers);
  };
}

function libraryCall(builder: Builder, name: string, registers: number[], slow: Action): Action {
  const isCacheable = registers.length > 0 && registers.length <= 3;
  return isCacheable ? cachedCall(name, registers, builder.constant(null), slow) : slow;
}

/** `name(args)` for a function that the script does not define. */
function plainCall(builder: Builder, { name, args, at }: NodeOf<'call'>, target: number): void {
  const [first, ...others] = args;
  // A variable that comes first is passed by reference, and read after the other arguments.
  const isVariable = first?.kind === 'variable' || first?.kind === 'this';
  const rest = operands(builder, isVariable ? others : args);
  const place = isVariable ? placeOf(builder, first) : undefined;
  const head = place ? read(builder, place, at) : rest.shift();
  const slow: Action = (frame) => {
    const cell = cellOf(frame, place);
    const byReference = cell?.constant || cell?.captured ? undefined : place;
    return callByName(frame, name, gather(frame, head, rest), byReference);
  };
  builder.call(
    target,
    at,
    libraryCall(builder, name, head === undefined ? [] : [head, ...rest], slow),
  );
}

function scriptCall(builder: Builder, node: NodeOf<'call'>, callee: Code, target: number): void {
  const args = operands(builder, node.args);
  if (node.sharesScope) {
    builder.call(target, node.at, (frame) => {
      const called = callFrame(callee, frame.module, frame.values(args));
      called.scope = frame.scope;
      return called;
    });
  } else {
    builder.do(target, node.at, callAction(callee, args), 'enter');
  }
}

/** Only a variable can be shared with a closure, and only a cell can say so. */
function isShared(builder: Builder, place: Place | undefined, target: number, at: number): void {
  const isWhole = place?.inCell && place.steps.length === 0;
  builder.do(target, at, (frame) => !!isWhole && frame.held<Cell>(place.root).captured);
}

export function call(builder: Builder, node: NodeOf<'call'>, target: number): unknown {
  const { name, modules, args, at } = node;
  if (modules.length > 0) {
    const registers = operands(builder, args);
    return builder.call(target, at, (frame) =>
      callQualified(frame, modules, name, frame.values(registers)),
    );
  }
  const callee = builder.functions.get(functionKey(name, args.length));
  if (callee) return scriptCall(builder, node, callee, target);
  if (name === 'is_shared' && args.length === 1) {
    const place = placeOf(builder, args[0]!);
    if (!place) operand(builder, args[0]!);
    return isShared(builder, place, target, at);
  }
  const run = intrinsic(builder, node);
  if (!run) return plainCall(builder, node, target);
  const registers = operands(builder, args);
  return builder.call(target, at, (frame) => run(frame, frame.values(registers)));
}

/** `array.push(item)` on a local variable is common enough for a path of its own. */
function localPush(array: number, item: number, slow: Action): Action {
  return (frame) => {
    const list = frame.registers[array];
    const value = share(frame.registers[item] as Value);
    if (!(list instanceof List) || list.shared || list.isBlob) return slow(frame, frame.registers);
    list.push(value);
    checkSize(list);
    return null;
  };
}

/** `receiver.name(args)`, where the receiver is the first of the registers. */
export function method(
  builder: Builder,
  { name, at }: Step & { kind: 'method' },
  registers: number[],
  place: Place | undefined,
  target: number,
): void {
  const [receiver, ...args] = registers as [number, ...number[]];
  if (name === 'is_shared' && args.length === 0) return isShared(builder, place, target, at);
  const general: Action = (frame) =>
    callMethod(frame, name, { value: frame.held(receiver), place }, frame.values(args));
  const key = functionKey(name, args.length);
  if (name === 'call' || [...builder.functions.keys()].some((other) => other.endsWith(key))) {
    builder.call(target, at, general);
    return;
  }

  const slow: Action = (frame) => {
    const all = gather(frame, receiver, args);
    const [value] = all;
    const isMember = value instanceof Dict && value.get(name) instanceof Pointer;
    const native = !isMember && findNative(name, all);
    return native ? callNative(frame, native, all, place) : general(frame, frame.registers);
  };
  const isLocalPush = name === 'push' && args.length === 1 && place?.root === receiver;
  const action = isLocalPush
    ? localPush(receiver, args[0]!, slow)
    : libraryCall(builder, name, registers, slow);
  builder.call(target, at, action);
}
