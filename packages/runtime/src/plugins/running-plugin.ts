import { snakeCase, type ComponentEntry } from '@nemo-web/config';
import { messageOf, type SourceDriver } from '@nemo-web/sources/internal/driver';
import type { NemoApp } from '../app/nemo-app.js';
import type { AppAccess } from '../scripts/app-access.js';
import { describeElement } from './elements.js';
import type { Capability, Plugin, PluginContext, PluginRegistry } from './types.js';

export interface PluginFunction {
  name: string;
  arity: number;
  run(...args: unknown[]): unknown;
}

/** A longer delay would make a timer fire at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** One plugin: what it has registered, and its life from `init` until it is stopped or throws. */
export class RunningPlugin {
  readonly components = new Map<string, ComponentEntry>();
  readonly sourceTypes = new Map<string, SourceDriver>();
  readonly functions: PluginFunction[] = [];
  readonly templates: string[] = [];
  readonly #stopping = new AbortController();
  #started?: Promise<void>;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    readonly name: string,
    readonly plugin: Plugin,
    private readonly access: AppAccess,
    private readonly onFailure: (error: unknown) => void,
  ) {}

  get isStopped(): boolean {
    return this.#stopping.signal.aborted;
  }

  async register(): Promise<void> {
    await this.plugin.register?.(this.#registry());
  }

  /** Runs `init` and the first tick, once. */
  start(): Promise<void> {
    const context = this.#context();
    return (this.#started ??= this.#guard(async () => {
      await this.plugin.init?.(context);
      void this.#tick(context);
    }));
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#stopping.abort();
  }

  fail(error: unknown): void {
    if (this.isStopped) return;
    this.stop();
    this.onFailure(error);
  }

  async #guard(run: () => unknown): Promise<void> {
    try {
      if (!this.isStopped) await run();
    } catch (error) {
      this.fail(error);
    }
  }

  #tick(context: PluginContext): Promise<void> {
    return this.#guard(async () => {
      const delay = (await this.plugin.tick?.(context)) ?? 0;
      if (!(delay > 0) || this.isStopped) return;
      this.#timer = setTimeout(() => void this.#tick(context), Math.min(delay, LONGEST_DELAY));
    });
  }

  #require(capability: Capability): void {
    const declared = (this.plugin.manifest.capabilities ?? []).map(snakeCase);
    if (declared.includes(snakeCase(capability))) return;
    throw new Error(`its manifest lacks the capability "${capability}"`);
  }

  /** An error in a function that a script called is that script's to catch, and names the plugin. */
  #callFunction(run: PluginFunction['run'], args: unknown[]): unknown {
    const blame = (error: unknown): never => {
      throw new Error(`The plugin \`${this.name}\`: ${messageOf(error)}`, { cause: error });
    };
    if (this.isStopped) blame('it has been stopped');
    try {
      const result = run(...args);
      return result instanceof Promise ? result.catch(blame) : result;
    } catch (error) {
      return blame(error);
    }
  }

  #registry(): PluginRegistry {
    return {
      register_component: (name, element, options) => {
        this.#require('component');
        this.components.set(snakeCase(name), describeElement(name, element, options));
      },
      register_source: (type, driver) => {
        this.#require('data-source');
        this.sourceTypes.set(type, driver);
      },
      register_function: (name, run) => {
        this.#require('script-function');
        if (!/^_*[a-z]\w*$/i.test(name)) throw new Error(`"${name}" cannot name a script function`);
        const call = (...args: unknown[]): unknown =>
          this.#callFunction(run as PluginFunction['run'], args);
        this.functions.push({ name, arity: run.length, run: call });
      },
      register_template: (name, body) => {
        this.#require('template');
        if (!/^[\w-]+$/.test(name)) throw new Error(`"${name}" cannot name a template`);
        this.templates.push(
          `<nemo><templates><template name="${name}">${body}</template></templates></nemo>`,
        );
      },
    };
  }

  #context(): PluginContext {
    const { access, name } = this;
    const { signal } = this.#stopping;
    const act = <Result>(change: () => Result): Result | undefined =>
      signal.aborted ? undefined : access.attempt(change);
    return {
      signal,
      get_data: (path) => access.getData(path)[0],
      set_data: (path, value) => act(() => access.setData(path, [value])),
      subscribe: (path, listener) => {
        const host = access.app.host as NemoApp;
        const stop = host.subscribe(path, (value) => void this.#guard(() => listener(value)));
        signal.addEventListener('abort', stop);
        return stop;
      },
      get_config: (path) => access.getConfig(path),
      emit_event: (type, payload) =>
        void act(() => access.app.emit('nemo-plugin', { plugin: name, type, payload })),
      log: (level, message) => access.log(level, name, message),
      get_component_property: (id, property) => access.getProperty(id, property)[0],
      set_component_property: (id, property, value) =>
        act(() => access.setProperty(id, property, [value])),
      create_component: (parent, type, properties) =>
        act(() => access.create(parent, type, properties)),
      create_component_with_id: (parent, id, type, properties) =>
        void act(() => access.create(parent, type, properties, id)),
      update_component: (id, properties) => act(() => access.update(id, properties)),
      remove_component: (id) => act(() => access.remove(id)),
    };
  }
}
