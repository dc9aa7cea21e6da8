import { locate, ScriptError, type ErrorKind, type Location } from '../errors.js';
import { spend } from '../limits.js';
import { Dict } from '../values/containers.js';
import type { Value } from '../values/value.js';
import type { Frame } from './frame.js';

/** A script cannot catch its way past a limit, and such an error keeps its kind in any call. */
const LIMITS: ErrorKind[] = ['ErrorStackOverflow', 'ErrorTooManyOperations', 'ErrorDataTooLarge'];

/** Where a frame has got to. A built-in function is wherever its caller is. */
function position(frame: Frame): Location {
  while (!frame.code.source) frame = frame.caller!;
  return locate(frame.code.source, frame.code.instructions[frame.next - 1]!.at);
}

function toScriptError(thrown: unknown): ScriptError {
  if (thrown instanceof ScriptError) return thrown;
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  // With the limits lifted, JavaScript's own are met instead.
  if (/call stack|recursion/.test(message)) return new ScriptError('ErrorStackOverflow', message);
  if (/^Invalid \w+ length/.test(message)) return new ScriptError('ErrorDataTooLarge', message);
  return Object.assign(new ScriptError('ErrorRuntime', message), {
    thrown: message,
    cause: thrown,
  });
}

/** Leaves frames until one catches the error, and returns that one. Throws if none does. */
export function unwind(start: Frame, thrown: unknown): Frame {
  let error = toScriptError(thrown);
  try {
    // Making and placing an error takes as long as hundreds of operations.
    spend(2000 + ((start.code.source?.text.length ?? 0) >> 5) * (start.depth + 1));
  } catch (exhausted) {
    if (!LIMITS.includes(error.kind)) error = exhausted as ScriptError;
  }
  if (!error.line) Object.assign(error, position(start));
  const isLimit = LIMITS.includes(error.kind);

  for (let frame = start; ;) {
    const { caller, code, next } = frame;
    const handler = code.handlers.find(({ start, end }) => next > start && next <= end);
    if (handler && !isLimit && error.kind !== 'Parse') {
      (frame.registers as unknown[])[handler.register] = error;
      frame.next = handler.target;
      return frame;
    }
    try {
      frame.exit();
    } catch {
      // Failing to store `this` back matters less than the error that is under way.
    }
    if (!caller) throw error;
    const name = code.definition?.name;
    if (name !== undefined) error.callStack.push({ name: name || 'import', ...position(caller) });
    const leavesImport = name === undefined && error.kind === 'ErrorInModule';
    if (!isLimit && !leavesImport)
      error.kind = name === '' ? 'ErrorInModule' : 'ErrorInFunctionCall';
    frame = caller;
  }
}

/** What `catch` receives: a thrown value as it was, and any other error as a map. */
export function caughtValue(error: ScriptError): Value {
  if (error.thrown !== undefined) return error.thrown;
  const call = error.callStack.at(-1);
  const { script, line, column } = call ?? error;
  return Dict.from(
    Object.entries({
      ...(call ? { function: call.name } : error.details),
      ...(script && { source: script }),
      error: error.kind,
      message: error.message,
      line,
      position: column,
    }),
  );
}
