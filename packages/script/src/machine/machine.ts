import { fail } from '../errors.js';
import { library, type Library } from '../library/library.js';
import { budget, STEPS_PER_OPERATION, tooManyOperations, type Limits } from '../limits.js';
import type { Value } from '../values/value.js';
import { Flow } from './code.js';
import { Frame, type Module } from './frame.js';
import { unwind } from './unwinding.js';

/** The count of operations is kept small enough for the JavaScript engine's fastest integers. */
const TANK = 1e9;

/** What a machine needs from its engine. */
export interface Environment {
  limits: Limits;
  library: Library;
  print(text: string, level: 'print' | 'debug'): void;
  /** The module at a path, or a frame whose result is that module, or a promise of either. */
  load(path: string, importer: string): Module | Frame | Promise<Module | Frame>;
}

/** Thrown by `exit`, to leave every call at once. */
export class Exit {
  constructor(readonly value: Value) {}
}

/** The machine that is running now. A host function may start another while it does. */
export const running = {} as { machine: Machine };

/** Runs frames within one allowance, and stops to wait whenever a function returns a promise. */
export class Machine {
  /** Operations left before the tank is refilled from the reserve. */
  fuel = 0;
  frame!: Frame;
  #reserve: number;
  #steps: number;

  constructor(
    readonly environment: Environment,
    readonly canWait: boolean,
  ) {
    this.#reserve = environment.limits.operations;
    this.#steps = this.#reserve * STEPS_PER_OPERATION;
    this.#refuel();
  }

  run(frame: Frame): Value | Promise<Value> {
    frame.caller = undefined;
    frame.depth = 0;
    this.frame = frame;
    return this.#resume();
  }

  /** Continues after `wake`, which delivers what was waited for, or throws. */
  #resume(wake?: () => void): Value | Promise<Value> {
    const outer = { machine: running.machine, library: library.active, budget: { ...budget } };
    running.machine = this;
    library.active = this.environment.library;
    budget.limits = this.environment.limits;
    budget.steps = this.#steps;
    try {
      for (;;) {
        try {
          wake?.();
          return this.#execute();
        } catch (thrown) {
          if (thrown instanceof Exit) return thrown.value;
          wake = undefined;
          this.frame = unwind(this.frame, thrown);
        }
      }
    } finally {
      this.#steps = budget.steps;
      running.machine = outer.machine;
      library.active = outer.library;
      Object.assign(budget, outer.budget);
    }
  }

  #wait(promise: Promise<unknown>, register: number): Promise<Value> {
    if (!this.canWait) {
      promise.catch(() => {});
      fail('ErrorRuntime', 'This call has to wait, which it cannot do here');
    }
    return promise.then(
      (result) =>
        this.#resume(() => {
          if (result instanceof Frame) this.#enter(result, register);
          else this.frame.registers[register] = (result ?? null) as Value;
        }),
      (reason: unknown) =>
        this.#resume(() => {
          throw reason;
        }),
    );
  }

  #refuel(): void {
    if (this.#reserve <= 0 && this.fuel < 0) tooManyOperations();
    this.fuel = Math.min(this.#reserve, TANK) | 0;
    this.#reserve -= this.fuel;
  }

  #enter(callee: Frame, resultRegister: number): Frame {
    const caller = this.frame;
    const limit = this.environment.limits.callDepth;
    if (caller.depth >= limit) fail('ErrorStackOverflow', `Stack overflow: over ${limit} calls`);
    callee.caller = caller;
    callee.depth = caller.depth + 1;
    callee.resultRegister = resultRegister;
    return (this.frame = callee);
  }

  #execute(): Value | Promise<Value> {
    for (;;) {
      const frame = this.frame;
      const result = this.#runUntilFlow(frame);
      const instruction = frame.code.instructions[frame.next - 1]!;
      if (instruction.flow === Flow.Return) {
        if (!this.#leave(frame, result as Value)) return result as Value;
      } else if (result instanceof Frame) {
        this.#enter(result, instruction.result);
      } else {
        return this.#wait(result as Promise<unknown>, instruction.result);
      }
    }
  }

  /** Runs a frame until it returns, or gives a frame to enter or a promise to wait for. */
  #runUntilFlow(frame: Frame): unknown {
    const { registers } = frame;
    const { instructions } = frame.code;
    for (;;) {
      const instruction = instructions[frame.next++]!;
      if (--this.fuel < 0) this.#refuel();
      const result = instruction.action(frame, registers);
      const { flow } = instruction;
      if (flow && (flow === Flow.Return || result instanceof Frame || result instanceof Promise)) {
        return result;
      }
      registers[instruction.result] = result as Value;
    }
  }

  /** Returns whether there is a caller to go on with. */
  #leave(frame: Frame, result: Value): boolean {
    const { caller, onExit } = frame;
    if (onExit) {
      frame.onExit = undefined;
      onExit(frame);
    }
    if (!caller) return false;
    caller.registers[frame.resultRegister] = result;
    frame.code.spare.push(frame);
    this.frame = caller;
    return true;
  }
}
