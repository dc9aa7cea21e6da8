import { always, type Jump } from '../machine/actions.js';
import { Instruction, type Action, type Code, type Flow } from '../machine/code.js';
import { Cell, type Frame, type Scope } from '../machine/frame.js';
import type { Variable } from '../syntax/ast.js';
import { share } from '../values/containers.js';
import type { Value } from '../values/value.js';

/** The register for results that nothing reads. */
export const NOWHERE = 0;

export interface Loop {
  target: number;
  breaks: Jump[];
  continues: Jump[];
  restoreScope(): void;
}

/** The state of compiling one function: its instructions, and which registers hold what. */
export class Builder {
  readonly loops: Loop[] = [];
  /** The registers that hold the errors of the `catch` blocks around this point. */
  readonly caught: number[] = [];
  /** How many blocks enclose this point. It is 0 at a script's top level alone. */
  depth: number;
  readonly #variables = new Map<Variable, number>();
  readonly #constants = new Map<Value, number>();
  readonly #live: number[] = [];
  readonly #free: number[] = [];
  #lastJump = -1;

  constructor(
    readonly code: Code,
    /** The functions of the script, by `functionKey`. */
    readonly functions: ReadonlyMap<string, Code>,
    /** Whether variables are kept by name. */
    readonly dynamic: boolean,
    isTopLevel: boolean,
  ) {
    this.depth = isTopLevel ? 0 : 1;
  }

  /** The position of the next instruction. */
  get here(): number {
    return this.code.instructions.length;
  }

  /** Adds an instruction, and returns the register that receives its result. */
  do(result: number, at: number, action: Action, flow: Flow = 'plain'): number {
    this.code.instructions.push(new Instruction(at, result, action, flow));
    return result;
  }

  /** Adds an instruction whose action may give a frame to run or a promise to wait for. */
  call(result: number, at: number, action: Action): number {
    return this.do(result, at, action, 'call');
  }

  return(source: number, at: number): void {
    // A value that the last instruction has just computed is returned by that instruction too.
    const { instructions } = this.code;
    const last = instructions.at(-1);
    if (last?.result === source && last.flow === 'plain' && this.#lastJump !== this.here) {
      instructions[this.here - 1] = new Instruction(last.at, NOWHERE, last.action, 'return');
    }
    this.do(NOWHERE, at, (_frame, registers) => registers[source], 'return');
  }

  move(target: number, source: number, at: number): void {
    if (target === NOWHERE || target === source) return;
    this.do(target, at, (_frame, registers) => share(registers[source]));
  }

  /** Adds a jump, which `land` gives a target later. */
  jump(at: number, makeAction: (jump: Jump) => Action = always, result = NOWHERE): Jump {
    const jump = { target: 0 };
    this.do(result, at, makeAction(jump));
    this.#lastJump = this.here;
    return jump;
  }

  /** Points jumps at the next instruction, or at another. */
  land(jumps: readonly Jump[], target = this.here): void {
    for (const jump of jumps) jump.target = target;
  }

  constant(value: Value): number {
    let register = this.#constants.get(value);
    if (register === undefined) {
      register = this.code.registers.push(share(value)) - 1;
      this.#constants.set(value, register);
    }
    return register;
  }

  /** A register that stays reserved until the enclosing `temporarily` ends. */
  reserve(): number {
    const register = this.#free.pop() ?? this.code.registers.push(null) - 1;
    this.#live.push(register);
    return register;
  }

  temporarily<Result>(compile: () => Result): Result {
    const count = this.#live.length;
    const result = compile();
    for (const register of this.#live.splice(count)) this.#free.push(register);
    return result;
  }

  /** Notes which variables are in reach. The function that it returns goes back to those. */
  saveScope(at: number): () => void {
    if (!this.dynamic) return () => {};
    const saved = this.do(this.reserve(), at, (frame) => frame.scope);
    return () => this.do(NOWHERE, at, (frame) => void (frame.scope = frame.held<Scope>(saved)));
  }

  inCell(variable: Variable | undefined): boolean {
    return !variable || this.dynamic || variable.captured || variable.constant;
  }

  /** The register of a variable, or of its cell. It has none if it must be found by name. */
  registerOf(variable: Variable | undefined): number | undefined {
    return variable && !this.dynamic ? this.#variables.get(variable) : undefined;
  }

  /** Makes a register, which holds its first value, the home of a variable. */
  declare(variable: Variable, register: number, at: number, hasCell = false): void {
    this.#variables.set(variable, register);
    const { dynamic } = this;
    if (hasCell ? !dynamic : !this.inCell(variable)) return;
    this.do(register, at, (frame: Frame) => {
      const held = frame.registers[register] as Value;
      const cell = hasCell ? frame.held<Cell>(register) : new Cell(held, variable.constant);
      if (dynamic) frame.bind(variable.name, cell);
      return cell;
    });
  }
}
