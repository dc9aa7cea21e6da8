import { Engine, ScriptError, toDebug, type EngineOptions } from '../index.js';

/** A script's value as `to_debug` prints it, or the kind of its error. */
export function outcome(script: string, options: EngineOptions = {}): string {
  try {
    return toDebug(new Engine({ print: () => {}, ...options }).eval(script));
  } catch (error) {
    if (error instanceof ScriptError) return error.kind;
    throw error;
  }
}

export function failure(run: () => unknown): ScriptError {
  try {
    run();
  } catch (error) {
    if (error instanceof ScriptError) return error;
    throw error;
  }
  throw new Error('The script did not fail');
}
