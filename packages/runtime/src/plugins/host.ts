import type { AppSpec, ComponentEntry, Diagnostic, Extensions, PluginSpec } from '@nemo-web/config';
import { messageOf, type SourceDriver } from '@nemo-web/sources/internal/driver';
import type { App } from '../app/app.js';
import { AppAccess } from '../scripts/app-access.js';
import { RunningPlugin, type PluginFunction } from './running-plugin.js';
import type { Plugin } from './types.js';
import type { Instantiate } from './wasm.js';

type PluginModule = Partial<Plugin> & { default?: Partial<Plugin>; instantiate?: Instantiate };

/** The longest that `ready` waits for a plugin's `init`, which may be waiting on the network. */
const PATIENCE = 5000;

/** A plugin that is not there, which unlike one that fails is only worth a warning. */
class Absent extends Error {}

/** Runs an app's plugins. */
export class PluginHost {
  /** What the plugins have registered, by config name. */
  components: Record<string, ComponentEntry> = {};
  sourceTypes = new Map<string, SourceDriver>();
  functions: PluginFunction[] = [];
  /** By URL. One that a new config lists again keeps running. */
  #running = new Map<string, RunningPlugin>();
  #loadProblems: Diagnostic[] = [];

  constructor(private readonly app: App) {}

  /** Called while the config compiles, and before the diagnostics of the last load are cleared. */
  async load(specs: PluginSpec[], signal: AbortSignal): Promise<Extensions> {
    const byUrl = [...new Map(specs.map((spec) => [this.#urlOf(spec), spec]))];
    const outcomes = await Promise.allSettled(byUrl.map(([url, spec]) => this.#loadOne(spec, url)));
    if (signal.aborted) return {};

    const loaded = new Map<string, RunningPlugin>();
    this.#loadProblems = byUrl.flatMap(([url, spec], index) => {
      const outcome = outcomes[index]!;
      if (outcome.status === 'rejected') return describe(spec, outcome.reason);
      const { name } = outcome.value.plugin.manifest;
      const twin = [...loaded.values()].find(({ plugin }) => plugin.manifest.name === name);
      if (twin) return describe(spec, `the plugin \`${twin.name}\` has the same manifest name`);
      loaded.set(url, outcome.value);
      return [];
    });
    this.#adopt(loaded);
    const templates = [...loaded.values()].flatMap(({ name, templates: texts }) =>
      texts.map((text) => ({ file: `plugin ${name}`, text })),
    );
    return { components: this.components, templates };
  }

  /** Called after each load, once the components exist. */
  async run(spec: AppSpec | undefined, signal: AbortSignal): Promise<void> {
    if (!spec?.plugins.length) return this.stop();
    if (signal.aborted) return;
    for (const problem of this.#loadProblems) this.app.problems.report(problem);
    addEventListener('error', this.#blame);
    addEventListener('unhandledrejection', this.#blame);
    if (this.#running.size > 0) await AppAccess.of(this.app).prepareToCreate();
    let timer: ReturnType<typeof setTimeout> | undefined;
    await Promise.race([
      Promise.all([...this.#running.values()].map((plugin) => plugin.start())),
      new Promise((resolve) => (timer = setTimeout(resolve, PATIENCE))),
    ]);
    clearTimeout(timer);
    await AppAccess.of(this.app).elementsLoaded;
  }

  stop(): void {
    removeEventListener('error', this.#blame);
    removeEventListener('unhandledrejection', this.#blame);
    this.#adopt(new Map());
  }

  #adopt(loaded: Map<string, RunningPlugin>): void {
    for (const [url, plugin] of this.#running) if (loaded.get(url) !== plugin) plugin.stop();
    this.#running = loaded;
    const plugins = [...loaded.values()];
    this.components = Object.fromEntries(plugins.flatMap(({ components }) => [...components]));
    this.sourceTypes = new Map(plugins.flatMap(({ sourceTypes }) => [...sourceTypes]));
    this.functions = plugins.flatMap(({ functions }) => functions);
  }

  #urlOf({ name, src }: PluginSpec): string {
    return this.app.network.resolve(src ?? `plugins/${encodeURIComponent(name)}.js`);
  }

  async #loadOne(spec: PluginSpec, url: string): Promise<RunningPlugin> {
    const kept = this.#running.get(url);
    if (kept && !kept.isStopped) return kept;
    const access = AppAccess.of(this.app);
    const module = await this.#import(url);
    const plugin = module.instantiate
      ? await (await import('./wasm.js')).wasmPlugin(module.instantiate, url, access)
      : module.manifest
        ? module
        : module.default;
    const { name, version } = plugin?.manifest ?? {};
    if (!name || !version) throw new Error('it must export a `manifest` with a name and a version');

    const report = (error: unknown): void => this.app.problems.report(describe(spec, error));
    const running = new RunningPlugin(spec.name, plugin as Plugin, access, report);
    await running.register();
    return running;
  }

  async #import(url: string): Promise<PluginModule> {
    if (/\.wasm(\?|$)/.test(url))
      throw new Absent('a .wasm file runs once `nemo serve` has transpiled it');
    try {
      return (await import(/* @vite-ignore */ url)) as PluginModule;
    } catch (error) {
      // A failed import does not say whether the file was there.
      const response = await this.app.network.fetch(url).catch(() => undefined);
      const isPage = response?.headers.get('content-type')?.includes('html');
      throw response?.ok && !isPage ? error : new Absent(`nothing is at ${url}`);
    }
  }

  /** Stops a plugin whose own timer or listener has thrown. */
  readonly #blame = (event: ErrorEvent | PromiseRejectionEvent): void => {
    const error: unknown = 'reason' in event ? event.reason : event.error;
    const origin = `${(event as ErrorEvent).filename} ${(error as Error | undefined)?.stack}`;
    for (const [url, plugin] of this.#running) if (origin.includes(url)) plugin.fail(error);
  };
}

function describe({ name, at }: PluginSpec, error: unknown): Diagnostic {
  if (error instanceof Absent) {
    const message = `The plugin \`${name}\` was not found.`;
    return { severity: 'warning', code: 'missing-plugin', message, hint: error.message, ...at };
  }
  const message = `The plugin \`${name}\` was stopped: ${messageOf(error)}`;
  return { severity: 'error', code: 'plugin-failed', message, ...at };
}
