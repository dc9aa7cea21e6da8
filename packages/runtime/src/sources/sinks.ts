import { own, type ConnectionSpec, type Json, type NodeSpec } from '@nemo-web/config';
import { suggest } from '@nemo-web/config/internal';
import { missingInput, type Inputs } from '@nemo-web/sources/internal/computed';
import { bodyOf, messageOf } from '@nemo-web/sources/internal/driver';
import { payloadFor, type Sink } from '@nemo-web/sources/internal/sink';
import type { App } from '../app/app.js';
import type { Component } from '../view/component.js';
import { isNumberField } from '../view/events.js';
import { acceptedValue, markDelivered, undoChoice } from './control-values.js';
import { optionsResolver, readInputs } from './live-options.js';
import { DRIVERS, type Sources } from './sources.js';

const loadOutcome = (): Promise<typeof import('./button-outcome.js')> =>
  import('./button-outcome.js');

/** The sinks of an app. Each is opened when something is first published to it. */
export class Sinks {
  readonly #open = new Map<string, Promise<Sink>>();
  /** What each number field is sending. Enter both submits and changes it, which is one value. */
  readonly #underWay = new WeakMap<Component, Json>();

  constructor(
    private readonly app: App,
    private readonly sources: Sources,
    private readonly signal: AbortSignal,
  ) {}

  async publish(name: string, value: Json, given?: Inputs): Promise<Json> {
    const { spec: app, store } = this.app;
    const names = app?.sinks.map((sink) => sink.name) ?? [];
    const spec = app?.sinks[names.indexOf(name)];
    if (!spec)
      throw new Error(
        [`No sink is named \`${name}\``, suggest(name, names) ?? []].flat().join(': '),
      );

    const inputs = given ?? readInputs(spec, store);
    const gateway = await this.sources.gatewayFor(spec);
    if (gateway) return gateway.publish(spec.remoteName ?? name, inputs, value);
    const options = (await optionsResolver(spec))(inputs);
    if (!options) throw missingInput(spec, inputs);
    return (await this.#sink(spec))(payloadFor(value, options), options);
  }

  /** Sends a form's values or a control's. After a request, the data on screen is fetched again. */
  async submit({ publish: name = '', type }: NodeSpec, value: Json): Promise<Json> {
    const reply = await this.publish(name, value);
    if (type === 'form' || this.#isRequest(name, reply)) this.#refreshShown();
    return reply;
  }

  /** A control has no caller to tell, so how it ended goes on the page. */
  async publishFromControl(control: Component, given: Json): Promise<void> {
    const { problems } = this.app;
    const { publish: name = '', type, at } = control.node;
    const isButton = type === 'button';
    if (isButton && control.get('busy')) return;
    const value = acceptedValue(control, given);
    if (value === undefined || this.#underWay.get(control) === value) return;
    if (isNumberField(control)) this.#underWay.set(control, value);
    if (isButton) control.set('busy', true);
    // A device may answer with the state that it had, and the control must show that too.
    control.forgetShown();
    try {
      const reply = await this.submit(control.node, value);
      markDelivered(control, value);
      problems.resolve(`sink ${name}`);
      if (isButton) (await loadOutcome()).showSuccess(control, reply, this.#isRequest(name, reply));
    } catch (error) {
      undoChoice(control);
      const message = messageOf(error);
      problems.report(
        { severity: 'warning', code: 'publish-failed', message: `\`${name}\`: ${message}`, ...at },
        `sink ${name}`,
      );
      (await loadOutcome()).showFailure(control, message, bodyOf(error));
    } finally {
      this.#underWay.delete(control);
      if (isButton) control.set('busy', false);
    }
  }

  /** A gateway keeps the types of its sinks to itself, but only a request has a reply. */
  #isRequest(name: string, reply: Json): boolean {
    return (
      reply !== null || this.app.spec?.sinks.find((sink) => sink.name === name)?.type === 'http'
    );
  }

  /** Refreshes what the tables show, and every `GET`, which is harmless to repeat. */
  #refreshShown(): void {
    const { spec, view } = this.app;
    const tables = view.components.filter(({ node }) => node.type === 'table');
    const inTables = new Set(tables.map(({ node }) => view.sourceOf(node)));
    for (const { name, type, options } of spec?.sources ?? []) {
      const isRead = type === 'http' && (options.method ?? 'GET') === 'GET';
      if (isRead || (inTables.has(name) && type !== 'timer')) this.sources.refresh(name);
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
