import type { BindingChecker } from '../check/bindings.js';
import { readSettings } from '../check/fields.js';
import type { Reporter } from '../diagnostics/reporter.js';
import type { Element } from '../document/element.js';
import type { Draft, Field } from '../expand/draft.js';
import { pathsRead } from '../expression/ast.js';
import type { ConnectionSpec, JsonObject } from '../spec.js';
import { positionOf } from '../text/source-file.js';
import { toText } from '../values.js';
import { lowerField, setFieldTypesAside } from './fields.js';
import { SHORTHANDS, shorthandsOf } from './shorthands.js';
import { dropStateProperties } from './state-properties.js';

/**
 * Rewrites the shorthands of views as what the rest of the product knows: a table's `source` as an
 * http source and a binding, an `action` as an http sink to publish to, and a `field` as a control.
 */
export class Lowering {
  constructor(
    elements: readonly Element[],
    private readonly sources: ConnectionSpec[],
    private readonly sinks: ConnectionSpec[],
    private readonly bindings: BindingChecker,
    private readonly reporter: Reporter,
  ) {
    setFieldTypesAside(elements);
  }

  /** `items` are the names of the live loops around it. */
  lower(draft: Draft, items: readonly string[]): void {
    if (draft.name === 'field') lowerField(draft, this.reporter);
    else if (shorthandsOf(draft.name)?.source) this.#lowerSource(draft, items);
    else if (draft.name === 'form' || draft.name === 'button') this.#lowerAction(draft, items);
    dropStateProperties(draft, this.reporter);
  }

  #lowerSource(draft: Draft, items: readonly string[]): void {
    const address = this.#takeAddress(draft, 'source', items);
    const { refresh } = this.#takeSettings(draft, SHORTHANDS.table);
    if (!address) return;
    const options: JsonObject = refresh ? { interval: refresh } : {};
    const source = this.#connect(this.sources, `${draft.id ?? draft.name}_rows`, address, options);
    this.bindings.declare(source);
    draft.fields.set('bind_data', { value: `data.${source.name}`, at: address.at });
  }

  #lowerAction(draft: Draft, items: readonly string[]): void {
    const { fields, name, at } = draft;
    const address = this.#takeAddress(draft, 'action', items);
    const method = fields.get('method');
    if (method?.value)
      fields.set('method', { ...method, value: toText(method.value).toUpperCase() });
    const { style, ...options } = this.#takeSettings(draft, SHORTHANDS[name as 'form' | 'button']);
    if (style && style !== 'default') fields.set('variant', { value: style, at });
    if (!address) return;

    // A button's label would be its value otherwise, which no server expects as a body.
    if (name === 'button' && !fields.has('value')) options.encoding = 'none';
    const sink = this.#connect(this.sinks, `${draft.id ?? name}_action`, address, options);
    fields.set('publish', { value: sink.name, at: address.at });
  }

  #takeAddress({ fields }: Draft, name: string, items: readonly string[]): Field | undefined {
    const field = fields.get(name);
    fields.delete(name);
    if (!field?.live) return /^#?$/.test(toText(field?.value ?? '').trim()) ? undefined : field;
    const [item] = pathsRead(field.live).find(([root]) => items.includes(root!)) ?? [];
    if (!item) return field;
    const message = `\`${name}\` cannot depend on \`${item}\`, the item of a live loop.`;
    this.reporter.error(
      'live-data',
      message,
      field.at,
      'give the button a `value` to send instead',
    );
    return undefined;
  }

  #takeSettings(
    draft: Draft,
    properties: (typeof SHORTHANDS)[keyof typeof SHORTHANDS],
  ): JsonObject {
    const fields = new Map([...draft.fields].filter(([name]) => Object.hasOwn(properties, name)));
    for (const name of fields.keys()) draft.fields.delete(name);
    return readSettings({ ...draft, fields }, { properties }, this.reporter);
  }

  /** The declared connection that the address names, or else a new one for its URL. */
  #connect(
    connections: ConnectionSpec[],
    wantedName: string,
    { value, live, at }: Field,
    options: JsonObject,
  ): ConnectionSpec {
    const declared = connections.find(({ name }) => name === value);
    if (declared) return declared;

    const stem = wantedName.replace(/[^\w-]/g, '_');
    const isTaken = connections.some(({ name }) => name === stem);
    const connection: ConnectionSpec = {
      name: isTaken ? `${stem}_${connections.length + 1}` : stem,
      type: 'http',
      options: live ? options : { url: toText(value).trim(), ...options },
      at: positionOf(at),
      ...(live && { computed: { url: live } }),
    };
    connections.push(connection);
    return connection;
  }
}
