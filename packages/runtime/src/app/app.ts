import { nodesOf, type AppSpec, type CompileResult } from '@nemo-web/config';
import { adoptStyles } from 'lit';
import type { PluginHost } from '../plugins/host.js';
import { Problems } from '../problems/problems.js';
import type { ScriptHost } from '../scripts/host.js';
import type { Sources } from '../sources/sources.js';
import type { Store } from '../store/store.js';
import { Theming } from '../theme/theming.js';
import { View } from '../view/view.js';
import { frameStyles } from './frame.styles.js';
import type { ActionDetail } from './nemo-app.js';
import { Network } from './network.js';
import { readConfig } from './read-config.js';
import type { AppSettings } from './settings.js';

/** The running app behind a `<nemo-app>`: it loads the config and keeps the parts in step with it. */
export class App {
  spec?: AppSpec;
  readonly network: Network;
  readonly problems: Problems;
  readonly theming: Theming;
  readonly view: View;
  /** Each of these is fetched only for a config that needs it. */
  sources?: Sources;
  scripts?: ScriptHost;
  plugins?: PluginHost;
  readonly frame = document.createElement('div');
  #loading = new AbortController();
  #loaded?: Promise<void>;

  constructor(
    readonly host: HTMLElement & AppSettings,
    readonly store: Store,
  ) {
    const root = host.shadowRoot!;
    this.frame.className = 'frame';
    root.replaceChildren(this.frame);
    adoptStyles(root, [frameStyles]);
    this.network = new Network(host);
    this.problems = new Problems(this);
    this.theming = new Theming(this);
    this.view = new View(this);
  }

  /** Follows the element's settings. Resolves when the result is on screen. */
  async update(needsLoad: boolean): Promise<void> {
    if (needsLoad) {
      this.#loading.abort();
      this.#loading = new AbortController();
      this.#loaded = this.#load(this.#loading.signal);
      return this.#loaded;
    }
    await this.#loaded;
    await Promise.all([this.theming.apply(this.spec), this.problems.draw()]);
  }

  /** Ends all timers, requests and listeners. The next load starts them again. */
  stop(): void {
    this.#loading.abort();
    this.sources?.stop();
    this.scripts?.stop();
    this.plugins?.stop();
    this.theming.stop();
  }

  /** Runs a handler: the page hears of it first, and may keep it from the script. */
  act(detail: ActionDetail): void {
    if (this.emit('nemo-action', detail)) this.scripts?.call(detail);
  }

  /** Returns false if a listener cancelled the event. */
  emit(type: string, detail?: unknown): boolean {
    return this.host.dispatchEvent(
      new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable: true }),
    );
  }

  async #load(signal: AbortSignal): Promise<void> {
    const result = await readConfig(this.host, this.network, signal, async (plugins) => {
      const { PluginHost } = await import('../plugins/host.js');
      return (this.plugins ??= new PluginHost(this)).load(plugins, signal);
    });
    if (signal.aborted) return;
    await this.#show(result ?? { diagnostics: [] }, result ? this.spec : undefined, signal);
    if (!signal.aborted && result) this.emit('nemo-ready');
  }

  /** A config that could not be read at all leaves `fallback` running under its error. */
  async #show(
    { spec: compiled, diagnostics }: CompileResult,
    fallback: AppSpec | undefined,
    signal: AbortSignal,
  ): Promise<void> {
    const spec = compiled ?? fallback;
    const nodes = spec ? nodesOf(spec) : [];
    this.problems.replace(diagnostics);
    await Promise.all([
      this.view.prepare(nodes),
      this.theming.apply(spec),
      this.problems.prepare(nodes, spec),
      this.#fetchParts(spec),
    ]);
    if (signal.aborted) return;

    this.spec = spec;
    this.view.show(spec);
    this.sources?.run(spec);
    await this.plugins?.run(spec, signal);
    await this.scripts?.run(spec, signal);
    this.store.flush();
    await Promise.all([this.view.drawn(), this.problems.draw()]);
  }

  async #fetchParts(spec: AppSpec | undefined): Promise<void> {
    if (!spec) return;
    const hasData = spec.sources.length + spec.sinks.length > 0;
    const hasScripts = spec.scripts.paths.length + spec.scripts.inline.length > 0;
    const [sources, scripts] = await Promise.all([
      hasData ? import('../sources/sources.js') : undefined,
      hasScripts ? import('../scripts/host.js') : undefined,
    ]);
    if (sources) this.sources ??= new sources.Sources(this);
    if (scripts) this.scripts ??= new scripts.ScriptHost(this);
  }
}
