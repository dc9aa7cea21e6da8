import type { Json } from '../spec.js';
import { LimitExceeded } from '../diagnostics/reporter.js';
import type { Expression } from './ast.js';
import { Budget } from './budget.js';
import { ExpressionError } from './error.js';
import { evaluate, type Functions } from './evaluate.js';
import { loadFunctions } from './functions/load.js';

export { mapChildren, pathOf, pathsRead } from './ast.js';

/** Evaluates an expression of a spec. `read` gives the value at a path, such as `data.cpu.load`. */
export type LiveEvaluator = (
  expression: Expression,
  read: (keys: string[]) => unknown,
) => Json | undefined;

/**
 * Fetches the functions that `expressions` call. The evaluator gives nothing, and does not throw,
 * when the data is missing or of the wrong shape.
 */
export async function loadEvaluator(expressions: readonly Expression[]): Promise<LiveEvaluator> {
  const code = JSON.stringify(expressions);
  const functions: Functions = code.includes('"call"') ? await loadFunctions(code) : {};
  return (expression, read) => {
    const readPath = (keys: string[]): Json => read(keys) as Json;
    try {
      return evaluate(expression, {
        functions,
        budget: new Budget(),
        lookUp: (name) => readPath([name]),
        readPath,
      });
    } catch (error) {
      if (error instanceof ExpressionError || error instanceof LimitExceeded) return undefined;
      throw error;
    }
  };
}
