import { own, suggest, type ConnectionSpec, type Json, type NodeSpec } from '@nemo-web/config';
import { messageOf } from '@nemo-web/sources/driver';
import type { Sink } from '@nemo-web/sources/sink';
import type { App } from '../app/app.js';
import { optionsResolver, readInputs } from './live-options.js';
import { DRIVERS, type Sources } from './sources.js';

/** The sinks of an app. Each is opened when something is first published to it. */
export class Sinks {
  readonly #open = new Map<string, Promise<Sink>>();

  constructor(
    private readonly app: App,
    private readonly sources: Sources,
    private readonly signal: AbortSignal,
  ) {}

  async publish(name: string, value: Json): Promise<Json> {
    const { spec: app, store } = this.app;
    const names = app?.sinks.map((sink) => sink.name) ?? [];
    const spec = app?.sinks[names.indexOf(name)];
    if (!spec)
      throw new Error(
        [`No sink is named \`${name}\``, suggest(name, names) ?? []].flat().join(': '),
      );

    const inputs = readInputs(spec, store);
    const gateway = await this.sources.gatewayFor(spec);
    if (gateway) return gateway.publish(name, inputs, value);
    const options = (await optionsResolver(spec))(inputs);
    if (!options) throw new Error('A value that its address needs is missing.');
    return (await this.#sink(spec))(value, options);
  }

  /** A control has no caller to tell, so its failure goes on the page. */
  async publishFromControl({ publish: name = '', at }: NodeSpec, value: Json): Promise<void> {
    const { problems, frame } = this.app;
    try {
      await this.publish(name, value);
      problems.resolve(`sink ${name}`);
    } catch (error) {
      const message = messageOf(error);
      problems.report(
        { severity: 'warning', code: 'publish-failed', message: `\`${name}\`: ${message}`, ...at },
        `sink ${name}`,
      );
      const { showToast } = await import('@nemo-web/components/toast');
      showToast(frame, { title: 'Not sent', message, variant: 'error' });
    }
  }

  #sink({ name, type }: ConnectionSpec): Promise<Sink> {
    const load = own(DRIVERS.sinks, type);
    if (!load) throw new Error(`There is no type of sink \`${type}\`.`);
    if (!this.#open.has(name))
      this.#open.set(
        name,
        load().then((driver) => driver(this.app.network, this.signal)),
      );
    return this.#open.get(name)!;
  }
}
