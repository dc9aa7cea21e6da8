import type { SubmitDetail } from '@nemo-web/components/form';
import {
  own,
  type AppSpec,
  type ConnectionSpec,
  type Json,
  type JsonObject,
} from '@nemo-web/config';
import type { Inputs } from '@nemo-web/sources/internal/computed';
import { messageOf, type SourceDriver } from '@nemo-web/sources/internal/driver';
import { createDrivers } from '@nemo-web/sources/internal/drivers';
import { needsGateway, prefersGateway } from '@nemo-web/sources/internal/placement';
import { RunningSource } from '@nemo-web/sources/internal/source';
import type { App } from '../app/app.js';
import type { Component } from '../view/component.js';
import { fingerprint } from '../view/match.js';
import { FeedWriter } from './feed-writer.js';
import type { GatewayClient } from './gateway-client.js';
import { gatewayUrlOf } from './gateway-url.js';
import type { Sinks } from './sinks.js';

export const DRIVERS = createDrivers();

interface Running {
  fingerprint: string;
  controller: AbortController;
  handle?: { onRefresh?: () => void; onWake?: () => void };
}

/** The sources and sinks of an app: each runs here or in the gateway. */
export class Sources {
  readonly #running = new Map<string, Running>();
  /** The fingerprints of the sources whose values the store holds, which outlast a stop. */
  readonly #inStore = new Map<string, string>();
  #gatewayUrl?: string;
  #gateway?: Promise<GatewayClient>;
  #sinks?: Promise<Sinks>;
  /** Ends the listeners and the sinks of one load. */
  #session = new AbortController();

  constructor(private readonly app: App) {}

  /** Starts the sources that are new or changed, and stops those that are gone. */
  run(spec: AppSpec | undefined): void {
    this.#session.abort();
    this.#session = new AbortController();
    this.#sinks = undefined;
    this.#useGateway(spec);
    const wanted = new Map(spec?.sources.map((source) => [source.name, source]));
    for (const [name, running] of this.#running) {
      if (this.#fingerprint(wanted.get(name)) === running.fingerprint) continue;
      running.controller.abort();
      this.#running.delete(name);
    }
    if (!spec) return;

    // A last value would stay on show, and pass for a live one or for its successor's.
    for (const [name, written] of this.#inStore)
      if (this.#fingerprint(wanted.get(name)) !== written) this.#erase(name);

    for (const connection of [...spec.sources, ...spec.sinks]) this.#warnIfUnreachable(connection);
    for (const source of wanted.values())
      if (!this.#running.has(source.name) && !source.options.scope) this.#start(source);
    const { signal } = this.#session;
    addEventListener('online', () => this.#wake(), { signal });
    document.addEventListener('visibilitychange', () => document.hidden || this.#wake(), {
      signal,
    });
  }

  /** Runs one of a dashboard's sources, which wait to be given their values, until `signal` aborts. */
  open(name: string, inputs: Inputs, signal: AbortSignal): void {
    const spec = this.app.spec?.sources.find((source) => source.name === name);
    if (!spec) return;
    const { controller } = this.#start(spec, inputs);
    signal.addEventListener('abort', () => {
      controller.abort();
      this.#running.delete(name);
      this.#erase(name);
    });
  }

  refresh(name: string | undefined): void {
    this.#running.get(name ?? '')?.handle?.onRefresh?.();
  }

  /** Resolves to the reply, if the sink has one. Rejects if the value was not delivered. */
  async publish(sink: string, value: Json, inputs?: Inputs): Promise<Json> {
    return (await this.#loadSinks()).publish(sink, value, inputs);
  }

  /** A form shows how it ended by itself, so it is handed the reply. */
  publishFromControl(control: Component, value: Json, event: Event): void {
    const { detail } = event as CustomEvent<Partial<SubmitDetail> | null>;
    const loading = this.#loadSinks();
    if (detail?.respondWith)
      detail.respondWith(loading.then((sinks) => sinks.submit(control.node, value)));
    else loading.then((sinks) => sinks.publishFromControl(control, value)).catch(reportError);
  }

  /** The gateway, if this is its to run. Throws if it needs one and there is none. */
  async gatewayFor(spec: ConnectionSpec): Promise<GatewayClient | undefined> {
    const url = this.#gatewayUrl;
    if (!url && needsGateway(spec)) throw new Error('It needs the gateway: run `nemo serve`.');
    if (!url || !prefersGateway(spec)) return undefined;
    return (this.#gateway ??= import('./gateway-client.js').then(
      ({ GatewayClient }) => new GatewayClient(url, this.app.network),
    ));
  }

  stop(): void {
    this.run(undefined);
  }

  /** Takes all that the sources gave out of the store. */
  forget(): void {
    for (const name of this.#inStore.keys()) this.#erase(name);
  }

  #erase(name: string): void {
    this.#inStore.delete(name);
    for (const root of ['data', 'history', 'status']) this.app.store.set([root, name], undefined);
  }

  #fingerprint(spec: ConnectionSpec | undefined): string {
    return fingerprint([spec, this.#gatewayUrl, this.app.network.base]);
  }

  #useGateway(spec: AppSpec | undefined): void {
    const url = spec && gatewayUrlOf(this.app, spec);
    if (url === this.#gatewayUrl) return;
    void this.#gateway?.then((gateway) => gateway.close());
    this.#gateway = undefined;
    this.#gatewayUrl = url;
  }

  #warnIfUnreachable(spec: ConnectionSpec): void {
    if (this.#gatewayUrl || !needsGateway(spec)) return;
    const { name, type, at } = spec;
    const direct =
      type === 'mqtt' || type === 'nats'
        ? ", or give it the `url` of the broker's WebSocket listener (ws:// or wss://)"
        : '';
    const message = `A browser cannot reach the ${type} connection \`${name}\` without the gateway.`;
    const hint = `run \`nemo serve ${at?.file?.replace(/.*\//, '') ?? 'FILE'}\`${direct}`;
    this.app.problems.report({ severity: 'warning', code: 'needs-gateway', message, hint, ...at });
  }

  #loadSinks(): Promise<Sinks> {
    const { signal } = this.#session;
    return (this.#sinks ??= import('./sinks.js').then(
      ({ Sinks }) => new Sinks(this.app, this, signal),
    ));
  }

  #wake(): void {
    for (const { handle } of this.#running.values()) handle?.onWake?.();
    void this.#gateway?.then((gateway) => gateway.onWake?.());
  }

  #start(spec: ConnectionSpec, given?: Inputs): Running {
    const running: Running = {
      fingerprint: this.#fingerprint(spec),
      controller: new AbortController(),
    };
    const writer = new FeedWriter(spec, this.app);
    this.#running.set(spec.name, running);
    this.#inStore.set(spec.name, running.fingerprint);
    running.controller.signal.addEventListener('abort', () => writer.stop());
    if (!this.#gatewayUrl && needsGateway(spec)) {
      this.app.store.set(['status', spec.name], {
        state: 'failed',
        error: 'It needs the gateway: run `nemo serve`.',
      });
      return running;
    }
    writer.status({ state: 'connecting' });
    this.#follow(spec, running, writer, given).catch((error: unknown) =>
      writer.status({ state: 'failed', error: messageOf(error) }),
    );
    return running;
  }

  /** Connects, and does so afresh whenever the live data in the options changes. */
  async #follow(
    spec: ConnectionSpec,
    running: Running,
    writer: FeedWriter,
    given?: Inputs,
  ): Promise<void> {
    const { signal } = running.controller;
    const isLive = spec.computed ?? spec.options.inputs;
    const [gateway, live] = await Promise.all([
      this.gatewayFor(spec),
      isLive ? import('./live-options.js') : undefined,
    ]);
    const resolve = gateway ? undefined : await live?.optionsResolver(spec);
    if (signal.aborted) return;

    let attempt: AbortController | undefined;
    signal.addEventListener('abort', () => attempt?.abort());
    const connect = (inputs: Inputs): void => {
      attempt?.abort();
      attempt = new AbortController();
      writer.forget();
      try {
        if (gateway) {
          const name = spec.remoteName ?? spec.name;
          gateway.subscribe({ name, inputs, writer }, attempt.signal);
          running.handle = { onRefresh: () => gateway.refresh(name) };
        } else {
          running.handle = this.#runHere(
            spec.type,
            resolve ? resolve(inputs) : spec.options,
            writer,
            attempt.signal,
          );
        }
      } catch (error) {
        writer.status({ state: 'failed', error: messageOf(error) });
      }
    };
    if (live && !given) live.followInputs(spec, this.app.store, signal, connect);
    else connect(given ?? []);
  }

  /** With no `options`, the source is still waiting for a value that they need. */
  #runHere(
    type: string,
    options: JsonObject | undefined,
    writer: FeedWriter,
    signal: AbortSignal,
  ): RunningSource | undefined {
    const { plugins, network } = this.app;
    if (!options) return void writer.status({ state: 'connecting', waiting: true });
    const load = async (): Promise<SourceDriver> => {
      const driver = own(DRIVERS.sources, type)?.() ?? plugins?.sourceTypes.get(type);
      if (driver) return driver;
      throw new Error(`No plugin supplies the type of source \`${type}\`.`);
    };
    const source = new RunningSource(load, options, network, writer);
    signal.addEventListener('abort', () => source.stop());
    return source;
  }
}
