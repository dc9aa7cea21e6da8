import { fail } from '../errors.js';
import { share } from '../values/containers.js';
import type { Value } from '../values/value.js';
import type { Code, Instruction } from './code.js';

/** A variable that cannot live in a register: a constant, a captured one, or one found by name. */
export class Cell {
  captured = false;
  /** Set while a method runs on it, when a closure that captured it must not. */
  busy = false;

  constructor(
    public value: Value,
    readonly constant = false,
  ) {}
}

/** The variables and imports that are found by name, newest first. */
export interface Scope {
  name: string;
  held: Cell | Module;
  next: Scope | undefined;
}

/** One run of a script's top level, and what its functions can see of it. */
export class Module {
  readonly constants = new Map<string, Value>();
  readonly imports = new Map<string, Module>();
  readonly exports = new Map<string, Cell>();

  constructor(readonly functions: ReadonlyMap<string, Code>) {}
}

/** One call in progress. Frames are on the heap, so a script can wait at any depth. */
export class Frame {
  readonly registers: Value[];
  readonly instructions: readonly Instruction[];
  next = 0;
  caller: Frame | undefined = undefined;
  /** The caller's register that receives the result. */
  resultRegister = 0;
  depth = 0;
  self: Cell | undefined = undefined;
  scope: Scope | undefined = undefined;
  /** Runs when the call ends, whether or not it failed. */
  onExit: (() => void) | undefined = undefined;

  constructor(
    readonly code: Code,
    public module: Module,
  ) {
    this.registers = code.registers.slice() as Value[];
    this.instructions = code.instructions;
  }

  exit(): void {
    const { onExit } = this;
    if (!onExit) return;
    this.onExit = undefined;
    onExit();
  }

  recycle(): void {
    this.next = 0;
    this.self = this.scope = undefined;
    this.caller = this.code.spare;
    this.code.spare = this;
  }

  /** Reads a register that the compiler keeps something other than a value in. */
  held<Held>(register: number): Held {
    return this.registers[register] as Held;
  }

  read(registers: readonly number[]): Value[] {
    const values = new Array<Value>(registers.length);
    for (let index = 0; index < registers.length; index++) {
      values[index] = this.registers[registers[index]!] as Value;
    }
    return values;
  }

  /** The values in some registers, each about to gain a holder. */
  values(registers: readonly number[]): Value[] {
    return this.read(registers).map(share);
  }

  bind(name: string, held: Cell | Module): void {
    this.scope = { name, held, next: this.scope };
  }

  find<Held>(name: string, kind: new (...args: never[]) => Held): Held | undefined {
    for (let scope = this.scope; scope; scope = scope.next) {
      if (scope.name === name && scope.held instanceof kind) return scope.held;
    }
    return undefined;
  }
}

export function newFrame(code: Code, module: Module): Frame {
  const frame = code.spare;
  if (!frame) return new Frame(code, module);
  code.spare = frame.caller;
  frame.module = module;
  return frame;
}

/** A frame that is ready to run a function on some arguments. */
export function callFrame(code: Code, module: Module, args: readonly Value[]): Frame {
  const frame = newFrame(code, module);
  for (let index = 0; index < args.length; index++) {
    frame.registers[index + 1] = share(args[index] as Value);
  }
  return frame;
}

/** Gives a closure's frame its captured variables, which follow the parameters. */
export function passCaptures(frame: Frame, captured: readonly Cell[]): void {
  for (let index = 0; index < captured.length; index++) {
    const cell = captured[index]!;
    if (cell.busy) {
      const { name } = frame.code.definition!.captures[index]!.inner;
      fail('ErrorDataRace', `Data race: '${name}' is captured by a closure that runs on it`);
    }
    (frame.registers as unknown[])[frame.code.arity + 1 + index] = cell;
  }
}
