/* Calls that are resolved as they run: built-in functions, methods and function pointers. */
import { fail } from '../errors.js';
import { callMutating, findNative, notFound, type Native } from '../library/library.js';
import { functionKey } from '../syntax/ast.js';
import { Dict, share } from '../values/containers.js';
import { Pointer, typeOf, untag, type Value } from '../values/value.js';
import type { Code } from './code.js';
import { callFrame, Cell, passCaptures, type Frame, type Module } from './frame.js';
import { mismatch } from './operators.js';
import { cellOf, update, type Place } from './places.js';
import { taskFrame, type Task } from './tasks.js';

/** The value before the dot, and where it came from if that can be changed. */
export interface Receiver {
  value: Value;
  place: Place | undefined;
}

/** A script's function that a module or, failing that, one of its callers defines. */
export function findFunction(frame: Frame, key: string): [Code, Module] | undefined {
  for (let caller: Frame | undefined = frame; caller; caller = caller.caller) {
    const code = caller.module.functions.get(key);
    if (code) return [code, caller.module];
  }
  return undefined;
}

/** The script's function that a pointer leads to when it is given this many arguments. */
export function pointerTarget(pointer: Pointer, argumentCount: number): Code | undefined {
  const arity = pointer.curried.length + argumentCount;
  if (pointer.code) return pointer.code.arity === arity ? pointer.code : undefined;
  return pointer.module.functions.get(functionKey(pointer.name, arity));
}

/** Calls a function of the library or the host. One that changes `args[0]` changes `place`. */
export function callNative(frame: Frame, native: Native, args: Value[], place?: Place): unknown {
  if (native.mutates && cellOf(frame, place)?.constant) {
    const message = `Non-pure method '${native.name}' cannot be called on a constant`;
    fail('ErrorNonPureMethodCallOnConstant', message, { function: native.name });
  }
  if (native.isTask) {
    share(args[0]);
    const store = (value: Value): unknown => place && update(frame, place, () => value);
    return taskFrame(native.call(args) as Task, frame.module, store);
  }
  if (!native.mutates) return native.call(args);
  if (!place) {
    share(args[0]);
    return callMutating(native, args).result;
  }
  let result: Value = null;
  update(frame, place, (value) => {
    args[0] = value;
    const changed = callMutating(native, args);
    result = changed.result;
    return changed.receiver;
  });
  return result;
}

/** Calls a function that the calling script does not define. */
export function callByName(frame: Frame, name: string, args: Value[], place?: Place): unknown {
  const native = findNative(name, args);
  if (native) return callNative(frame, native, args, place);
  const found = findFunction(frame, functionKey(name, args.length)) ?? notFound(name, args);
  return callFrame(...found, args);
}

/** Binds `this`, and stores it back when the call ends if it was replaced. */
function bindReceiver(caller: Frame, callee: Frame, { value, place }: Receiver): Frame {
  const cell = cellOf(caller, place);
  // Only a whole variable may change in place: a part's holders would not know its new size.
  if (!place || place.steps.length > 0) share(value);
  const self = (callee.self = new Cell(value, cell?.constant));
  if (cell) cell.busy = true;
  callee.onExit = () => {
    if (cell) cell.busy = false;
    if (place && self.value !== value) update(caller, place, () => self.value);
  };
  return callee;
}

export function callPointer(
  frame: Frame,
  pointer: Pointer,
  given: Value[],
  receiver?: Receiver,
): unknown {
  const args = pointer.curried.length > 0 ? [...pointer.curried, ...given] : given;
  const code = pointerTarget(pointer, given.length);
  if (!code) {
    if (!receiver) return callByName(frame, pointer.name, args);
    return callByName(frame, pointer.name, [receiver.value, ...args], receiver.place);
  }
  const callee = callFrame(code, pointer.module, args);
  if (receiver) bindReceiver(frame, callee, receiver);
  try {
    passCaptures(callee, pointer.captured);
  } catch (race) {
    callee.exit();
    throw race;
  }
  return callee;
}

export function expectPointer(value: Value = null): Pointer {
  const plain = untag(value);
  return plain instanceof Pointer ? plain : mismatch('Fn', plain);
}

/** `receiver.name(args)`: a function kept in a map, else the script's, else the library's. */
export function callMethod(frame: Frame, name: string, receiver: Receiver, args: Value[]): unknown {
  const { value, place } = receiver;
  if (name === 'call') {
    if (value instanceof Pointer) return callPointer(frame, value, args);
    return callPointer(frame, expectPointer(args[0] ?? value), args.slice(1), receiver);
  }
  const member = value instanceof Dict && value.get(name);
  if (member instanceof Pointer) return callPointer(frame, member, args, receiver);

  const { module } = frame;
  const key = functionKey(name, args.length);
  const code = module.functions.get(typeOf(value) + key) ?? module.functions.get(key);
  if (code) return bindReceiver(frame, callFrame(code, module, args), receiver);

  const all = [value, ...args];
  const native = findNative(name, all);
  if (native) return callNative(frame, native, all, place);
  const found = findFunction(frame, key) ?? notFound(name, all);
  return bindReceiver(frame, callFrame(...found, args), receiver);
}
