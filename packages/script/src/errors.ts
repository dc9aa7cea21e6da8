import type { Value } from './values/value.js';

/** Rhai's name for each way that a script can fail. Every syntax error is `Parse`. */
export type ErrorKind =
  | 'Parse'
  | 'ErrorArithmetic'
  | 'ErrorArrayBounds'
  | 'ErrorAssignmentToConstant'
  | 'ErrorBitFieldBounds'
  | 'ErrorDataRace'
  | 'ErrorDataTooLarge'
  | 'ErrorDotExpr'
  | 'ErrorFor'
  | 'ErrorFunctionNotFound'
  | 'ErrorIndexingType'
  | 'ErrorInFunctionCall'
  | 'ErrorInModule'
  | 'ErrorMismatchDataType'
  | 'ErrorModuleNotFound'
  | 'ErrorNonPureMethodCallOnConstant'
  | 'ErrorRuntime'
  | 'ErrorStackOverflow'
  | 'ErrorStringBounds'
  | 'ErrorTooManyOperations'
  | 'ErrorUnboundThis'
  | 'ErrorVariableNotFound';

/** A place in a script. Lines and columns count from 1. */
export interface Location {
  script: string;
  line: number;
  column: number;
}

/** A function that was running when a script failed, and where it was called. */
export interface CallSite extends Location {
  name: string;
}

/** The text of a script, and the name that errors give it. */
export interface Source {
  name: string;
  text: string;
}

/** Why and where a script failed. The position is that of the fault itself, however deep. */
export class ScriptError extends Error implements Location {
  override name = 'ScriptError';
  /** As Rhai reports it: an error that has left a function is `ErrorInFunctionCall`. */
  kind: ErrorKind;
  /** The kind that the error had where it arose. */
  readonly rootKind: ErrorKind;
  script = '';
  line = 0;
  column = 0;
  /** The calls that the error passed through, innermost first. */
  readonly callStack: CallSite[] = [];
  /** What the script gave to `throw`. */
  thrown?: Value;
  /** @internal Further keys of the map that `catch` receives. */
  readonly details: Record<string, Value>;

  constructor(kind: ErrorKind, message: string, details: Record<string, Value> = {}) {
    super(message);
    this.kind = this.rootKind = kind;
    this.details = details;
  }
}

export function fail(kind: ErrorKind, message: string, details?: Record<string, Value>): never {
  throw new ScriptError(kind, message, details);
}

/** Where each source was last located. Its functions are located in order, so counting goes on from there. */
const cursors = new WeakMap<Source, { offset: number; line: number; column: number }>();

/** Turns an offset into a line and a column, which counts code points. */
export function locate(source: Source, offset: number): Location {
  const last = cursors.get(source);
  const from = last && last.offset <= offset ? last : { offset: 0, line: 1, column: 1 };
  const between = source.text.slice(from.offset, offset);
  let { line } = from;
  let lineStart = 0;
  for (let end; (end = between.indexOf('\n', lineStart)) >= 0; lineStart = end + 1) line++;
  const column = (lineStart > 0 ? 1 : from.column) + [...between.slice(lineStart)].length;
  cursors.set(source, { offset, line, column });
  return { script: source.name, line, column };
}
