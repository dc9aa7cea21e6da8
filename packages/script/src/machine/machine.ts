import { fail } from '../errors.js';
import { library, type Library } from '../library/library.js';
import { budget, STEPS_PER_OPERATION, tooManyOperations, type Limits } from '../limits.js';
import type { Value } from '../values/value.js';
import { Frame, type Module } from './frame.js';
import { unwind } from './unwinding.js';

/** The count of operations is kept small enough for the JavaScript engine's fastest integers. */
const TANK = 1e9;

/** What a machine needs from its engine. */
export interface Environment {
  limits: Limits;
  library: Library;
  signal?: AbortSignal;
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
  readonly #callDepth: number;

  constructor(
    readonly environment: Environment,
    readonly canWait: boolean,
  ) {
    this.#reserve = environment.limits.operations;
    this.#steps = this.#reserve * STEPS_PER_OPERATION;
    this.#callDepth = environment.limits.callDepth;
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
    if (wake && this.environment.signal?.aborted) return new Promise(() => {});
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

  #overflow(): never {
    fail('ErrorStackOverflow', `Stack overflow: the limit is ${this.#callDepth} nested calls`);
  }

  #enter(callee: Frame, resultRegister: number): Frame {
    const caller = this.frame;
    if (caller.depth >= this.#callDepth) this.#overflow();
    callee.caller = caller;
    callee.depth = caller.depth + 1;
    callee.resultRegister = resultRegister;
    return (this.frame = callee);
  }

  #execute(): Value | Promise<Value> {
    let { frame } = this;
    let { registers, instructions } = frame;
    for (;;) {
      const instruction = instructions[frame.next++]!;
      if (--this.fuel < 0) this.#refuel();
      const result = instruction.action(frame, registers);
      const { flow } = instruction;

      if (flow === 'return') {
        const { caller } = frame;
        frame.exit();
        if (!caller) return result as Value;
        caller.registers[frame.resultRegister] = result as Value;
        frame.recycle();
        frame = this.frame = caller;
      } else if (flow === 'plain' || typeof result !== 'object') {
        registers[instruction.result] = result as Value;
        continue;
      } else if (flow === 'enter' || result instanceof Frame) {
        frame = this.#enter(result as Frame, instruction.result);
      } else if (result instanceof Promise) {
        return this.#wait(result, instruction.result);
      } else {
        registers[instruction.result] = result as Value;
      }
      registers = frame.registers;
      instructions = frame.instructions;
    }
  }
}
