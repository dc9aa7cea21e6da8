import type { Expression, Json } from '@nemo-web/config';
import {
  loadEvaluator,
  pathsRead,
  type LiveEvaluator,
} from '@nemo-web/config/internal/expressions';
import type { Scope } from './scope.js';

/** Evaluates a spec's expressions over live data, and follows what they read. */
export class Expressions {
  private constructor(private readonly evaluator: LiveEvaluator) {}

  static async load(expressions: Expression[]): Promise<Expressions> {
    return new Expressions(await loadEvaluator(expressions));
  }

  evaluate(expression: Expression, scope: Pick<Scope, 'get'>): Json | undefined {
    return this.evaluator(expression, (keys) => scope.get(keys));
  }

  /** Returns the way to stop. */
  watch(expression: Expression, scope: Scope, listener: () => void): () => void {
    const paths = new Map(pathsRead(expression).map((keys) => [JSON.stringify(keys), keys]));
    const stops = [...paths.values()].map((keys) => scope.watch(keys, listener));
    return () => stops.forEach((stop) => stop());
  }
}
