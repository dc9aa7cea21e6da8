import { own, type ConnectionSpec, type Json, type JsonObject } from '@nemo-web/config';
import { missingInput, optionsResolver, type Inputs } from '@nemo-web/sources/internal/computed';
import { bodyOf, messageOf } from '@nemo-web/sources/internal/driver';
import type { Drivers } from '@nemo-web/sources/internal/drivers';
import { payloadFor, type Sink } from '@nemo-web/sources/internal/sink';
import { channelOf } from '@nemo-web/sources/internal/wire';
import { Channel, type Watcher } from './channel.js';
import { nodeDrivers, nodeTransport } from './drivers/drivers.js';
import type { LoadedApp } from './load-app.js';
import { withoutPasswords } from './passwords.js';
import { redactValue } from './redact.js';

/** Sources that run at once. Each set of inputs to a source makes one. */
const MAX_CHANNELS = 1000;

const sameConnection = (a?: ConnectionSpec, b?: ConnectionSpec): boolean =>
  JSON.stringify({ ...a, at: undefined }) === JSON.stringify({ ...b, at: undefined });

const takesInputs = ({ computed, options }: ConnectionSpec): boolean =>
  Boolean(computed ?? options.scope);

async function resolveOptions(
  spec: ConnectionSpec,
  inputs: Inputs,
): Promise<JsonObject | undefined> {
  return takesInputs(spec) ? (await optionsResolver(spec))(inputs) : spec.options;
}

/** The gateway's connections to the outside: one for each source that is watched, and each sink in use. */
export class Upstreams {
  #app: LoadedApp;
  readonly #drivers: Drivers;
  readonly #channels = new Map<Channel['id'], { channel: Channel; spec: ConnectionSpec }>();
  readonly #sinks = new Map<
    string,
    { sink: Promise<Sink>; spec: ConnectionSpec; controller: AbortController }
  >();
  readonly #lastLogged = new Map<string, string>();

  constructor(
    app: LoadedApp,
    private readonly log: (line: string) => void,
  ) {
    this.#app = app;
    this.#drivers = nodeDrivers(app.folder);
  }

  get channelCount(): number {
    return this.#channels.size;
  }

  /** Takes a changed app, and returns the channels that it closed. Their watchers subscribe again. */
  update(app: LoadedApp): Channel[] {
    this.#app = app;
    for (const [name, { spec, controller }] of this.#sinks) {
      if (sameConnection(spec, app.sinks.get(name))) continue;
      controller.abort();
      this.#sinks.delete(name);
    }
    const outdated = [...this.#channels.values()].filter(
      ({ spec }) => !sameConnection(spec, app.sources.get(spec.name)),
    );
    for (const { channel } of outdated) this.#close(channel);
    return outdated.map(({ channel }) => channel);
  }

  /** Adds a watcher to a source's channel, which is opened if it is the first. */
  watch(name: string, inputs: Inputs, watcher: Watcher): Channel {
    const spec = this.#app.sources.get(name);
    if (!spec) throw new Error('The gateway has no such source.');
    if (!takesInputs(spec) && inputs.length > 0) throw new Error('This source takes no values.');
    const id = channelOf(name, inputs);
    const channel = this.#channels.get(id)?.channel ?? this.#open(id, spec, inputs);
    channel.flush();
    channel.watchers.add(watcher);
    return channel;
  }

  unwatch(channel: Channel, watcher: Watcher): void {
    channel.watchers.delete(watcher);
    if (channel.watchers.size === 0) this.#close(channel);
  }

  async publish(name: string, inputs: Inputs, value: Json): Promise<Json> {
    const spec = this.#app.sinks.get(name);
    if (!spec) throw new Error('The gateway has no such sink.');
    try {
      const options = await resolveOptions(spec, inputs);
      if (!options) throw missingInput(spec, inputs);
      return await (
        await this.#sink(spec)
      )(payloadFor(value, options), options);
    } catch (error) {
      // The cause is left behind, as it may name hosts and secrets.
      const failure = new Error(this.#describe('sink', spec, inputs, messageOf(error)));
      throw Object.assign(failure, { body: redactValue(bodyOf(error), this.#app.redact) });
    }
  }

  close(): void {
    this.update({ ...this.#app, sources: new Map(), sinks: new Map() });
  }

  #open(id: string, spec: ConnectionSpec, inputs: Inputs): Channel {
    if (this.#channels.size >= MAX_CHANNELS)
      throw new Error(`The limit of ${MAX_CHANNELS} running sources is reached.`);
    const channel = new Channel(id, spec.options, (error) =>
      this.#describe('source', spec, inputs, error),
    );
    this.#channels.set(id, { channel, spec });
    resolveOptions(spec, inputs).then(
      (options) => {
        if (this.#channels.get(id)?.channel !== channel) return;
        if (options) channel.start(own(this.#drivers.sources, spec.type)!, options);
        else channel.status({ state: 'connecting', waiting: true });
      },
      (error: unknown) => channel.status({ state: 'failed', error: messageOf(error) }),
    );
    return channel;
  }

  #close(channel: Channel): void {
    channel.close();
    if (this.#channels.get(channel.id)?.channel === channel) this.#channels.delete(channel.id);
  }

  #sink(spec: ConnectionSpec): Promise<Sink> {
    if (!this.#sinks.has(spec.name)) {
      const controller = new AbortController();
      const sink = own(this.#drivers.sinks, spec.type)!().then((driver) =>
        driver(nodeTransport, controller.signal),
      );
      this.#sinks.set(spec.name, { sink, spec, controller });
    }
    return this.#sinks.get(spec.name)!.sink;
  }

  /** The operator's log gets all but viewers' passwords, once, and viewers get it without secrets. */
  #describe(kind: string, spec: ConnectionSpec, inputs: Inputs, message: string): string {
    const subject = `${kind} ${spec.name}`;
    const error = withoutPasswords(message, this.#app.spec, spec, inputs);
    if (this.#lastLogged.get(subject) !== error)
      this.log(`${subject}: ${error.replace(/\p{Cc}+/gu, ' ')}`);
    this.#lastLogged.set(subject, error);
    return this.#app.redact(error);
  }
}
