/*
 * A built-in function that calls back into the script, such as `map`, is a task: a generator that
 * yields each call and is resumed with its result. So a callback can wait like any other code.
 */
import { Changed, findNative } from '../library/library.js';
import { spend } from '../limits.js';
import { checkSize, isContainer, share } from '../values/containers.js';
import { Pointer, type Value } from '../values/value.js';
import { callByName, pointerTarget } from './calls.js';
import { builtInCode, RESULT, STATE, type Code } from './code.js';
import { Cell, Frame, newFrame, passCaptures, type Module } from './frame.js';
import { running } from './machine.js';

export type Task<Result = Value | Changed> = Generator<Callback, Result, Value>;

/** The ways in which a callback may take the values on offer. The first that fits is used. */
export interface Shapes {
  /** Each lists the positions of the values that become arguments. */
  choices: readonly (readonly number[])[];
  /** The value that is bound to `this` when it is no argument. */
  self?: number;
}

/** How many steps of bulk work one operation inside a callback stands for. */
const STEPS_IN_CALLBACK = 4;
/** A leaf's operations are counted this many at a time. */
const ROUND = 8;

function runLeaf(frame: Frame): Value {
  const { machine } = running;
  const { registers, instructions } = frame;
  machine.frame = frame;
  frame.next = 0;
  for (let count = 0; ; count++) {
    const instruction = instructions[frame.next++]!;
    if (count % ROUND === 0) spend(ROUND * STEPS_IN_CALLBACK);
    const result = instruction.action(frame, registers) as Value;
    if (instruction.flow === 'return') {
      machine.frame = frame.caller!;
      return result;
    }
    registers[instruction.result] = result;
  }
}

/** A function that a task calls again and again. */
export class Callback {
  /** `this` as the last call left it. */
  self: Cell | undefined = undefined;
  /** Whether it makes no calls of its own. Then it cannot wait, and `run` may be used. */
  readonly isLeaf: boolean;
  readonly #offered: Value[] = [null, null, null];
  readonly #pointer: Pointer;
  /** The frame of the script's function, which every call uses again. */
  readonly #frame: Frame | undefined;
  readonly #choice: readonly number[];
  readonly #selfAt: number;

  constructor(
    target: Pointer | string,
    private readonly shapes: Shapes,
  ) {
    const caller = running.machine.frame;
    const pointer = typeof target === 'string' ? new Pointer(target, caller.module) : target;
    const choice = shapes.choices.find(({ length }) => pointerTarget(pointer, length));
    const code = choice && pointerTarget(pointer, choice.length);
    const { self = -1 } = shapes;
    this.#pointer = pointer;
    this.#choice = choice ?? [];
    this.#selfAt = code?.usesThis && !this.#choice.includes(self) ? self : -1;
    this.#frame = code && new Frame(code, pointer.module);
    this.isLeaf = !!code?.isLeaf;
    if (this.#frame) Object.assign(this.#frame, { caller, depth: caller.depth + 1 });
    spend(100);
  }

  with(first: Value, second: Value = null, third: Value = null): this {
    const offered = this.#offered;
    offered[0] = first;
    offered[1] = second;
    offered[2] = third;
    return this;
  }

  /** Calls a leaf at once, without going through the machine. */
  run(): Value {
    return runLeaf(this.#fill(this.#frame!));
  }

  /** A leaf as a function of two values that are already shared, for a sort's inner loop. */
  forPair(): (first: Value, second: Value) => Value {
    const frame = this.#frame!;
    const { curried, captured } = this.#pointer;
    if (curried.length + captured.length > 0)
      return (first, second) => this.with(first, second).run();
    const { registers } = frame;
    return (first, second) => {
      registers[1] = first;
      registers[2] = second;
      return runLeaf(frame);
    };
  }

  /** Starts a call for the machine to carry out. */
  start(caller: Frame): unknown {
    spend(ROUND * STEPS_IN_CALLBACK);
    if (!this.#frame) return this.#callNative(caller, this.#pointer);
    return this.#fill(newFrame(this.#frame.code, this.#frame.module));
  }

  #fill(frame: Frame): Frame {
    const { curried, captured } = this.#pointer;
    const { registers } = frame;
    const offered = this.#offered;
    const choice = this.#choice;
    let register = 1;
    for (let index = 0; index < curried.length; index++) {
      registers[register++] = curried[index] as Value;
    }
    for (let index = 0; index < choice.length; index++) {
      registers[register++] = share(offered[choice[index]!] as Value);
    }
    if (this.#selfAt >= 0) frame.self = this.self = new Cell(share(offered[this.#selfAt] as Value));
    if (captured.length > 0) passCaptures(frame, captured);
    return frame;
  }

  /** A built-in function has no `this`, so it takes that value as its first argument. */
  #callNative(frame: Frame, { name, curried }: Pointer): unknown {
    const { choices, self } = this.shapes;
    const attempts = choices.map((choice) => {
      const args = [...curried, ...choice.map((position) => this.#offered[position] as Value)];
      const needsSelf = self !== undefined && !choice.includes(self) && curried.length === 0;
      return needsSelf ? [this.#offered[self] as Value, ...args] : args;
    });
    spend(100);
    return callByName(frame, name, attempts.find((args) => findNative(name, args)) ?? attempts[0]!);
  }
}

interface Progress {
  task: Task;
  fuel: number;
  store(receiver: Value): unknown;
}

/**
 * Rhai 1.24 does not count what callbacks do, so scripts sort more than the limit would allow.
 * It is bulk work here, which keeps those running and still ends them.
 */
function countAsBulkWork(fuelBefore: number): void {
  const { machine } = running;
  const used = fuelBefore - machine.fuel;
  if (used <= 0) return;
  machine.fuel = fuelBefore;
  spend(used * STEPS_IN_CALLBACK);
}

function advance(frame: Frame): unknown {
  const progress = frame.held<Progress>(STATE);
  countAsBulkWork(progress.fuel);
  let step = progress.task.next(frame.registers[RESULT] as Value);
  while (!step.done) {
    if (!step.value.isLeaf) return step.value.start(frame);
    step = progress.task.next(step.value.run());
  }
  const { value } = step;
  // Past `repeat`.
  frame.next++;
  if (!(value instanceof Changed)) return isContainer(value) ? checkSize(share(value)) : value;
  progress.store(value.receiver);
  return value.result;
}

function repeat(frame: Frame): Value {
  frame.next = 0;
  return frame.held(RESULT);
}

let taskCode: Code | undefined;

/** A frame that runs a task. `store` receives the changed first argument, if it changes. */
export function taskFrame(task: Task, module: Module, store: Progress['store']): Frame {
  const frame = newFrame((taskCode ??= builtInCode([advance, repeat])), module);
  const progress: Progress = { task, store, fuel: running.machine.fuel };
  (frame.registers as unknown[])[STATE] = progress;
  return frame;
}
