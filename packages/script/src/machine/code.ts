import type { Source } from '../errors.js';
import type { FunctionNode } from '../syntax/ast.js';
import type { Value } from '../values/value.js';
import type { Frame } from './frame.js';

/** What an instruction does. `registers` are the frame's. */
export type Action = (frame: Frame, registers: Value[]) => unknown;

/**
 * What the machine does with the result of an action: stores it (`plain`), runs it as a frame
 * (`enter`), hands it to the caller (`return`), or sees whether it is a frame, a promise to wait
 * for or a value (`call`).
 */
export type Flow = 'plain' | 'enter' | 'call' | 'return';

/**
 * The machine's code is threaded: an instruction holds its action, not a number to switch on.
 * JavaScript engines optimise many small functions far sooner than one large loop.
 */
export class Instruction {
  constructor(
    /** An offset into the source. */
    readonly at: number,
    /** The register that receives the result. */
    readonly result: number,
    readonly action: Action,
    readonly flow: Flow,
  ) {}
}

/** A `try` block: errors in instructions `start` to `end` go to `target`, held in `register`. */
export interface Handler {
  start: number;
  end: number;
  target: number;
  register: number;
}

/** A compiled function. Register 0 takes unwanted results; parameters and captures follow it. */
export class Code {
  readonly instructions: Instruction[] = [];
  /** Innermost first. */
  readonly handlers: Handler[] = [];
  /** What a frame's registers hold at first: the constants, each in its place. */
  readonly registers: unknown[] = [null];
  /** A frame that has returned, ready to be used again. Its `caller` is the next such frame. */
  spare: Frame | undefined = undefined;
  readonly arity: number;
  readonly usesThis: boolean;

  /** The frames of built-in functions have neither a definition nor a source. */
  constructor(
    readonly definition?: FunctionNode,
    readonly source?: Source,
  ) {
    this.arity = definition?.parameters.length ?? 0;
    this.usesThis = !!definition && (definition.usesThis || definition.dynamic);
  }

  /** Whether it neither calls nor catches, and so can never wait. */
  get isLeaf(): boolean {
    const mayCall = this.instructions.some(({ flow }) => flow === 'call' || flow === 'enter');
    return !mayCall && this.handlers.length === 0;
  }
}

/** Where each action of {@link builtInCode} leaves its result, and a register for its own use. */
export const RESULT = 1;
export const STATE = 2;

/** Code that does some actions in turn, and returns the result of the last. */
export function builtInCode(actions: Action[]): Code {
  const code = new Code();
  code.registers.push(null, null);
  code.instructions.push(
    ...actions.map((action) => new Instruction(0, RESULT, action, 'call')),
    new Instruction(0, 0, (_frame, registers) => registers[RESULT], 'return'),
  );
  return code;
}
