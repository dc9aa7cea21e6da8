import { nodesOf, type AppSpec, type CompileResult } from '@nemo-web/config';
import { adoptStyles } from 'lit';
import type { PluginHost } from '../plugins/host.js';
import { Problems } from '../problems/problems.js';
import type { Sandbox } from '../sandbox/sandbox.js';
import type { ScriptHost } from '../scripts/host.js';
import type { SettingsHost } from '../settings/host.js';
import type { Sources } from '../sources/sources.js';
import type { Store } from '../store/store.js';
import type { Incoming } from '../stream/incoming.js';
import { Theming } from '../theme/theming.js';
import { View } from '../view/view.js';
import { frameStyles } from './frame.styles.js';
import type { ActionDetail } from './nemo-app.js';
import { Network } from './network.js';
import { readConfig } from './read-config.js';
import type { AppSettings, Chunks } from './settings.js';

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
  sandbox?: Sandbox;
  incoming?: Incoming;
  settings?: SettingsHost;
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
    this.network = new Network(this);
    this.problems = new Problems(this);
    this.theming = new Theming(this);
    this.view = new View(this);
  }

  /** Follows the element's settings. Resolves when the result is on screen. */
  async update(needsLoad: boolean, chunks?: Chunks): Promise<void> {
    if (needsLoad) {
      this.#loading.abort();
      this.#loading = new AbortController();
      this.#loaded = this.#load(this.#loading.signal, chunks);
      return this.#loaded;
    }
    await this.#loaded;
    await Promise.all([this.theming.apply(this.spec), this.problems.draw()]);
  }

  /** Ends all timers, requests and listeners. The next load starts them again. */
  stop(): void {
    this.#loading.abort();
    this.#stopParts();
  }

  /** Takes the running config away, so that nothing of it carries over into the next. */
  clear(): void {
    this.#stopParts();
    this.sources?.forget();
    this.view.show((this.spec = undefined));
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

  /** Compiles and shows `text`, or else the element's config. `trim` is for an unfinished text. */
  async draw(
    signal: AbortSignal,
    text?: string,
    trim?: (result: CompileResult) => CompileResult,
  ): Promise<void> {
    let result = await readConfig(this, signal, text, async (plugins) => {
      if (this.sandbox || trim) return {};
      const { PluginHost } = await import('../plugins/host.js');
      return (this.plugins ??= new PluginHost(this)).load(plugins, signal);
    });
    if (result?.spec?.settings ?? this.settings)
      result = await (await import('../settings/host.js')).followSettings(this, result, signal);
    if (signal.aborted) return;
    const shown = result ? (trim?.(result) ?? result) : { diagnostics: [] };
    await this.show(shown, result ? this.spec : undefined, signal);
    if (!signal.aborted && result && !trim) this.emit('nemo-ready');
  }

  async #load(signal: AbortSignal, chunks?: Chunks): Promise<void> {
    if (this.host.sandbox || this.sandbox) (await import('../sandbox/sandbox.js')).enforce(this);
    if (chunks ?? this.incoming)
      await (await import('../stream/play.js')).play(this, chunks, signal);
    if (!chunks && !signal.aborted) await this.draw(signal);
  }

  #stopParts(): void {
    for (const part of [this.sources, this.scripts, this.plugins, this.theming]) part?.stop();
  }

  /** A config that could not be read at all leaves `fallback` running under its error. */
  async show(
    { spec: compiled, diagnostics }: CompileResult,
    fallback: AppSpec | undefined,
    signal: AbortSignal,
  ): Promise<void> {
    const spec = compiled ?? fallback;
    const nodes = spec ? nodesOf(spec) : [];
    this.problems.replace(diagnostics);
    this.sandbox?.remind();
    this.settings?.remind();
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
