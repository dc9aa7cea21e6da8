import { formatDiagnostic, type AppSpec } from '@nemo-web/config';
import { ScriptError, type Engine, type Script, type Value } from '@nemo-web/script';
import type { App } from '../app/app.js';
import type { ActionDetail } from '../app/nemo-app.js';
import { AppAccess } from './app-access.js';
import { createEngine } from './engine.js';
import { describeError } from './files/diagnostics.js';
import type { Found } from './files/handlers.js';
import type { ScriptFiles } from './files/script-files.js';
import { toPlain, toValue } from './values.js';

/** Fetches ahead what the scripts seem to create, as a handler cannot stop for it. */
async function prepareFor(app: App, { texts }: ScriptFiles): Promise<void> {
  const calls = [...texts].flatMap((text) => text.match(/create_component[^#;\n]*/g) ?? []);
  const words = calls.flatMap((call) => [...call.matchAll(/"([\w-]+)"/g)].map(([, word]) => word!));
  if (calls.length > 0) await AppAccess.of(app).prepareToCreate(words);
}

/** Calls into scripts, and reports their failures. It is fetched only for an app that has some. */
export class Runner {
  readonly access: AppAccess;

  private constructor(
    private readonly app: App,
    private readonly engine: Engine,
  ) {
    this.access = AppAccess.of(app);
  }

  static async create(
    app: App,
    spec: AppSpec,
    files: ScriptFiles,
    signal: AbortSignal,
  ): Promise<Runner> {
    const [engine] = await Promise.all([
      createEngine(app, spec, files, signal),
      prepareFor(app, files),
    ]);
    return new Runner(app, engine);
  }

  /** Makes ready for a script that was found after the others. */
  prepare(files: ScriptFiles): Promise<void> {
    return prepareFor(this.app, files);
  }

  runTopLevel(script: Script): void {
    this.#watch('The script', () => this.engine.evalAsync(script));
  }

  handle({ script, name, arity }: Found, { handler, componentId, data }: ActionDetail): void {
    const args = [componentId, toValue(data)].slice(0, arity);
    this.#watch(`\`${handler}\``, () => this.engine.call(script, name, args));
  }

  transform({ script, name }: Found, value: unknown): unknown {
    const { problems } = this.app;
    const key = `transform ${name}`;
    try {
      const result = this.engine.callNow(script, name, [toValue(value)]);
      problems.resolve(key);
      return toPlain(result);
    } catch (error) {
      if (!(error instanceof ScriptError)) throw error;
      // Data often has the wrong shape for a moment, so the value is shown as it is.
      problems.report({ ...describeError(error, `\`${name}\``), severity: 'warning' }, key);
      return value;
    }
  }

  /** Starts a script at once, and reports its failure whenever that comes. */
  #watch(subject: string, start: () => Value | Promise<Value>): void {
    const report = (error: unknown): void => {
      if (!(error instanceof ScriptError)) return reportError(error);
      const diagnostic = describeError(error, subject);
      console.error('%s', formatDiagnostic(diagnostic));
      this.app.problems.report(diagnostic);
    };
    try {
      const result = start();
      if (result instanceof Promise) result.catch(report);
    } catch (error) {
      report(error);
    }
  }
}
