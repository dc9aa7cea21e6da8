import { formatDiagnostic, LIMITS, type AppSpec, type Diagnostic } from '@nemo-web/config';
import { ScriptError, type Engine, type Value } from '@nemo-web/script';
import type { App } from '../app/app.js';
import type { ActionDetail } from '../app/nemo-app.js';
import { AppAccess } from './app-access.js';
import { createEngine } from './engine.js';
import { describeError } from './files/diagnostics.js';
import { findFunction, missingHandler, scriptsNamedBy, splitHandler } from './files/handlers.js';
import { ScriptFiles } from './files/script-files.js';
import { Queue } from './queue.js';
import { toPlain, toValue } from './values.js';

/** Where desktop apps keep the functions that bindings name. */
const TRANSFORMS_SCRIPT = 'transforms';

interface Loaded {
  files: ScriptFiles;
  engine: Engine;
  /** Tells whether a new load has changed the scripts. */
  fingerprint: string;
}

/** Runs an app's scripts. */
export class ScriptHost {
  #loaded?: Loaded;
  /** Pending while scripts load. Events that come meanwhile wait for it, in order. */
  #loading?: Promise<unknown>;
  #finishFirstLoad?: () => void;
  #transformSearch?: Promise<void>;
  #stopping = new AbortController();
  readonly #queue = new Queue();

  constructor(private readonly app: App) {
    this.#loading = new Promise<void>((resolve) => (this.#finishFirstLoad = resolve));
  }

  /** Called after each load, once the components exist and before the app counts as ready. */
  async run(spec: AppSpec | undefined, signal: AbortSignal): Promise<void> {
    const loading = (this.#loading = this.#load(spec, signal));
    try {
      await loading;
    } finally {
      if (this.#loading === loading) this.#loading = undefined;
      this.#finishFirstLoad?.();
    }
    await AppAccess.of(this.app).elementsLoaded;
  }

  call(action: ActionDetail): void {
    const [script] = splitHandler(action.handler);
    // Nothing but loading is waited for: a handler that waits on the network holds up no other.
    const start = (): Promise<unknown> | undefined => {
      const files = this.#loaded?.files;
      if (this.#loading) return this.#loading.then(start);
      if (files && script && !files.isSettled(script)) return files.search(script).then(start);
      this.#handle(action);
      return undefined;
    };
    this.#queue.add(start);
  }

  /** The script function that a binding's `transform` names, if there is one. */
  transform(name: string): ((value: unknown) => unknown) | undefined {
    if (!this.#loaded) return undefined;
    const { files, engine } = this.#loaded;
    const found = findFunction(files, name, 1);
    if (!found && /^\w+$/.test(name) && !files.isSettled(TRANSFORMS_SCRIPT)) {
      void this.#searchTransforms(files);
    }
    if (found?.arity !== 1) return undefined;

    return (value) => {
      const key = `transform ${name}`;
      try {
        const result = engine.callNow(found.script, found.name, [toValue(value)]);
        this.app.problems.resolve(key);
        return toPlain(result);
      } catch (error) {
        if (!(error instanceof ScriptError)) throw error;
        // Data often has the wrong shape for a moment, so the value is shown as it is.
        const warning: Diagnostic = { ...describeError(error, `\`${name}\``), severity: 'warning' };
        this.app.problems.report(warning, key);
        return value;
      }
    };
  }

  stop(): void {
    this.#stopping.abort();
    this.#stopping = new AbortController();
    this.#loaded = undefined;
  }

  async #load(spec: AppSpec | undefined, signal: AbortSignal): Promise<void> {
    const { app } = this;
    if (!spec || spec.scripts.paths.length + spec.scripts.inline.length === 0) return this.stop();
    const files = new ScriptFiles(spec.scripts, {
      file: app.host.src,
      load: (path) =>
        app.network.load(new URL(path, document.baseURI).href, undefined, LIMITS.fileSize),
      report: (diagnostic) => signal.aborted || app.problems.report(diagnostic),
    });
    const [engine] = await Promise.all([
      createEngine(app, spec, files, this.#stopping.signal),
      files.load(scriptsNamedBy(spec)),
    ]);
    if (signal.aborted) return;

    const { onLoad } = spec.scripts;
    const fingerprint = JSON.stringify([onLoad, ...[...files.texts].sort()]);
    // A new config drops the components that scripts made, so those have to be made again.
    const startsAfresh = fingerprint !== this.#loaded?.fingerprint || AppAccess.of(app).created > 0;
    this.#loaded = { files, engine, fingerprint };
    app.view.refresh();
    await this.#transformSearch;
    if (!startsAfresh || signal.aborted) return;
    for (const script of [...files.named.values()].flat()) {
      this.#watch('The script', () => engine.evalAsync(script));
    }
    const action = onLoad && { handler: onLoad, componentId: 'app', data: 'load' };
    if (action && app.emit('nemo-action', action)) this.#handle(action);
  }

  /** Asked for only once a transform has turned out to be no field, which spares most apps a 404. */
  #searchTransforms(files: ScriptFiles): Promise<void> {
    return (this.#transformSearch ??= files.search(TRANSFORMS_SCRIPT).then(() => {
      this.#transformSearch = undefined;
      this.app.view.refresh();
    }));
  }

  #handle({ handler, componentId, data }: ActionDetail): void {
    if (!this.#loaded) return;
    const { files, engine } = this.#loaded;
    const found = findFunction(files, handler, 2);
    if (!found) {
      const warning = missingHandler(files, handler);
      const at = this.app.view.find(componentId)?.node.at;
      if (warning) this.app.problems.report({ ...warning, ...at });
      return;
    }
    const args = [componentId, toValue(data)].slice(0, found.arity);
    this.#watch(`\`${handler}\``, () => engine.call(found.script, found.name, args));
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
