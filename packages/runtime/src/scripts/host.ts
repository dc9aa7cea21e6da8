import type { AppSpec } from '@nemo-web/config';
import { LIMITS } from '@nemo-web/config/internal';
import type { App } from '../app/app.js';
import type { ActionDetail } from '../app/nemo-app.js';
import { findFunction, missingHandler, scriptsNamedBy, splitHandler } from './files/handlers.js';
import { ScriptFiles } from './files/script-files.js';
import { Queue } from './queue.js';
import type { Runner } from './runner.js';

/** Where desktop apps keep the functions that bindings name. */
const TRANSFORMS_SCRIPT = 'transforms';

interface Loaded {
  spec: AppSpec;
  files: ScriptFiles;
  /** Absent until there is a script to run. */
  runner?: Runner;
  /** The search for `transforms.rhai`, once a binding has asked for it. */
  transforms?: Promise<void>;
}

/** Loads an app's scripts, and hands them its events in order. */
export class ScriptHost {
  #loaded?: Loaded;
  /** Pending while scripts load. Events that come meanwhile wait for it. */
  #loading?: Promise<unknown>;
  #finishFirstLoad?: () => void;
  /** What `on-load` last ran for. */
  #started?: string;
  #stopping = new AbortController();
  readonly #queue = new Queue();

  constructor(private readonly app: App) {
    this.#loading = new Promise<void>((resolve) => (this.#finishFirstLoad = resolve));
  }

  /** Called after each load, once the components exist and before the app counts as ready. */
  async run(spec: AppSpec | undefined, signal: AbortSignal): Promise<void> {
    const loading = this.#load(spec, signal);
    const settled = (this.#loading = loading
      .catch(() => {})
      .then(() => {
        if (this.#loading === settled) this.#loading = undefined;
        this.#finishFirstLoad?.();
      }));
    await Promise.all([loading, settled]);
    await this.#loaded?.runner?.access.elementsLoaded;
  }

  call(action: ActionDetail): void {
    const [script] = splitHandler(action.handler);
    // Nothing but loading is waited for: a handler that waits on the network holds up no other.
    const start = (): Promise<unknown> | undefined => {
      const loaded = this.#loaded;
      if (this.#loading) return this.#loading.then(start);
      if (loaded && script && !loaded.files.isSettled(script))
        return this.#search(loaded, script).then(start);
      this.#handle(action);
      return undefined;
    };
    this.#queue.add(start);
  }

  /** The script function that a binding's `transform` names, if there is one. */
  transform(name: string): ((value: unknown) => unknown) | undefined {
    const loaded = this.#loaded;
    if (!loaded) return undefined;
    const found = findFunction(loaded.files, name, 1);
    if (!found && /^\w+$/.test(name)) {
      // Asked for only once a transform has turned out to be no field, which spares most apps a 404.
      loaded.transforms ??= this.#search(loaded, TRANSFORMS_SCRIPT).then(() =>
        this.app.view.refresh(),
      );
    }
    const { runner } = loaded;
    return runner && found?.arity === 1 ? (value) => runner.transform(found, value) : undefined;
  }

  stop(): void {
    this.#stopping.abort();
    this.#stopping = new AbortController();
    this.#loaded = this.#started = undefined;
  }

  async #load(spec: AppSpec | undefined, signal: AbortSignal): Promise<void> {
    const { app } = this;
    if (!spec || spec.scripts.paths.length + spec.scripts.inline.length === 0) return this.stop();
    const files = new ScriptFiles(spec.scripts, {
      file: app.host.src,
      load: (path) =>
        app.network.load(new URL(path, document.baseURI).href, undefined, LIMITS.fileSize),
      report: (diagnostic) => signal.aborted || app.problems.report(diagnostic),
      // Fetched beside the language, not after it. A failure is met where the runner is needed.
      onScript: () => void import('./runner.js').catch(() => {}),
    });
    const loaded: Loaded = { spec, files };
    await files.load(scriptsNamedBy(spec));
    await this.#prepareRunner(loaded);
    if (signal.aborted) return;
    this.#loaded = loaded;
    app.view.refresh();
    await loaded.transforms;
    if (!signal.aborted) this.#start(loaded);
  }

  /** Runs the top levels and `on-load`, unless a reload has left all that they did in place. */
  #start({ spec, files, runner }: Loaded): void {
    const { onLoad } = spec.scripts;
    const fingerprint = JSON.stringify([onLoad, ...[...files.texts].sort()]);
    // A new config drops the components that scripts made, so those have to be made again.
    if (fingerprint === this.#started && !runner?.access.created) return;
    this.#started = fingerprint;
    for (const script of [...files.named.values()].flat()) runner?.runTopLevel(script);
    const action = onLoad && { handler: onLoad, componentId: 'app', data: 'load' };
    if (action && this.app.emit('nemo-action', action)) this.#handle(action);
  }

  async #search(loaded: Loaded, script: string): Promise<void> {
    await loaded.files.search(script);
    await this.#prepareRunner(loaded);
  }

  async #prepareRunner(loaded: Loaded): Promise<void> {
    if (loaded.runner) return loaded.runner.prepare(loaded.files);
    if (loaded.files.named.size === 0) return;
    const { signal } = this.#stopping;
    const { Runner } = await import('./runner.js');
    loaded.runner = await Runner.create(this.app, loaded.spec, loaded.files, signal);
  }

  #handle(action: ActionDetail): void {
    if (!this.#loaded) return;
    const { files, runner } = this.#loaded;
    const found = findFunction(files, action.handler, 2);
    if (found) return runner?.handle(found, action);
    const warning = missingHandler(files, action.handler);
    const at = this.app.view.find(action.componentId)?.node.at;
    if (warning) this.app.problems.report({ ...warning, ...at });
  }
}
