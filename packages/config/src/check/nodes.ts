import type { ComponentEntry } from '../catalogue/catalogue.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { suggest } from '../diagnostics/suggest.js';
import { takeText, type Draft } from '../expand/draft.js';
import type { Library } from '../expand/expander.js';
import { ANONYMOUS_PREFIX, type BindingSpec, type ConnectionSpec, type NodeSpec } from '../spec.js';
import { dedent } from '../text/dedent.js';
import { positionOf, type Place } from '../text/source-file.js';
import { kebabCase, own, setOwn, snakeCase, toText } from '../values.js';
import type { Lowering } from '../views/lowering.js';
import type { BindingChecker } from './bindings.js';
import { readFields } from './fields.js';

/** Components whose text keeps its lines. In the rest, a line end is a space, as in HTML. */
const KEEPS_LINES = /markdown|code|editor|textarea|html|svg/;
/** What other libraries call our components. */
const OUR_NAMES: Record<string, string> = {
  card: 'panel',
  tab: 'tab-item',
  dialog: 'modal',
  dropdown: 'select',
  row: 'stack',
  div: 'stack',
  heading: 'text',
  img: 'image',
};
const PREFIXED = /^(on|bind)(?:_|(?=[A-Z]))(.+)/;

/** Checks expanded components against the catalogue, and makes the nodes of the spec. */
export class NodeChecker {
  readonly #ids = new Map<string, Place>();
  #anonymous = 0;

  constructor(
    private readonly library: Library,
    private readonly bindings: BindingChecker,
    private readonly sinks: readonly ConnectionSpec[],
    private readonly reporter: Reporter,
    private readonly lowering?: Lowering,
  ) {}

  /** The node, and after it any children that it cannot hold. `items` names the loops around it. */
  check(draft: Draft, items: readonly string[] = []): NodeSpec[] {
    // HCL's `component` with no type is a panel.
    if (draft.name === 'component') draft.name = 'panel';
    this.lowering?.lower(draft, draft.repeat ? [...items, draft.repeat.item] : items);
    const entry = own(this.library.catalogue, draft.name);
    const node: NodeSpec = { type: draft.name, id: this.#claimId(draft, items), props: {} };
    if (!entry) this.#missComponent(draft);

    const { repeat } = draft;
    const inner = repeat ? [...items, repeat.item, repeat.index ?? repeat.item] : items;
    this.#moveText(draft, entry);
    this.#readPublish(node, draft);
    this.#readAttributes(node, draft, entry, inner);

    if (draft.slot) node.slot = draft.slot;
    if (repeat) node.repeat = repeat;
    if (draft.template) node.template = draft.template;
    if (draft.error) node.error = draft.error;
    node.at = positionOf(draft.at);

    const children = draft.children.flatMap((child) => this.check(child, inner));
    if (children.length === 0) return [node];
    if (!entry || entry.slots || draft.template) return [{ ...node, children }];
    const message = `\`${kebabCase(draft.name)}\` holds no components, so these are drawn after it.`;
    this.reporter.warn('unexpected-child', message, draft.children[0]!.at, 'put both in a `stack`');
    return [node, ...children];
  }

  #claimId({ id, at }: Draft, items: readonly string[]): string {
    if (id === undefined) return `${ANONYMOUS_PREFIX}${++this.#anonymous}`;
    // Inside a live loop, each copy puts its own id first.
    if (items.length > 0) return id;
    const earlier = this.#ids.get(id);
    if (earlier) {
      const { line } = positionOf(earlier);
      const message = `The id \`${id}\` is already used${line ? ` on line ${line}` : ''}.`;
      this.reporter.warn('duplicate-id', message, at, 'rename one: scripts find only the last');
    }
    this.#ids.set(id, at);
    return id;
  }

  #missComponent(draft: Draft): void {
    const { catalogue, components, awaitsPlugins } = this.library;
    const name = kebabCase(draft.name);
    const hint = (): string | undefined =>
      suggest(
        own(OUR_NAMES, name) ?? name,
        [...Object.keys(catalogue), ...components.keys()].map(kebabCase),
      );
    if (awaitsPlugins) {
      this.reporter.warn(
        'needs-plugin',
        `The component \`${name}\` must come from a plugin.`,
        draft.at,
        hint,
      );
    } else {
      const error = this.reporter.error(
        'unknown-component',
        `There is no component \`${name}\`.`,
        draft.at,
        hint,
      );
      draft.error ??= error;
    }
  }

  #moveText({ name, text, fields }: Draft, entry: ComponentEntry | undefined): void {
    if (!text || !entry) return;
    if (!entry.text) {
      this.reporter.warn(
        'stray-text',
        `\`${kebabCase(name)}\` shows no text.`,
        text.at,
        'put the text in a `label`',
      );
      return;
    }
    const tidy = (value: string): string =>
      KEEPS_LINES.test(name) ? dedent(value) : value.trim().replace(/(?<![ \t])[ \t]*\n\s*/g, ' ');
    fields.set(
      entry.text,
      typeof text.value === 'string' ? { ...text, value: tidy(text.value) } : text,
    );
  }

  #readPublish(node: NodeSpec, { fields }: Draft): void {
    const at = fields.get('publish')?.at;
    const sink = takeText(fields, 'publish');
    if (!sink) return;
    node.publish = sink;
    const names = this.sinks.map(({ name }) => name);
    if (names.includes(sink)) return;
    this.reporter.warn('unknown-sink', `No sink is named \`${sink}\`.`, at, suggest(sink, names));
  }

  #readAttributes(
    node: NodeSpec,
    draft: Draft,
    entry: ComponentEntry | undefined,
    items: readonly string[],
  ): void {
    // One binding a property. The last wins, which is an instance's over its template's.
    const bindings = new Map<string, BindingSpec>();
    const bind = (binding: BindingSpec | undefined): void =>
      void (binding && bindings.set(binding.target, binding));

    for (const [name, field] of draft.fields) {
      const [, prefix, rest] =
        (name[0] === 'o' || name[0] === 'b' ? PREFIXED.exec(name) : null) ?? [];
      if (!rest) continue;
      draft.fields.delete(name);
      if (prefix === 'bind') bind(this.bindings.attribute(snakeCase(rest), field, entry, items));
      else if (field.value)
        this.#addHandler(node, snakeCase(rest), toText(field.value).trim(), entry, field.at);
    }

    const { values, live } = readFields(draft, entry, this.reporter);
    node.props = values;
    for (const [target, field] of live) bind(this.bindings.live(target, field, entry, items));
    for (const binding of draft.bindings) bind(this.bindings.element(binding, entry, items));
    if (bindings.size > 0) node.bindings = [...bindings.values()];

    for (const name of entry?.required ?? []) {
      if (name in values || bindings.has(name) || draft.error || draft.template) continue;
      const message = `\`${kebabCase(draft.name)}\` needs \`${kebabCase(name)}\`.`;
      this.reporter.warn('missing-property', message, draft.at);
    }
  }

  #addHandler(
    node: NodeSpec,
    event: string,
    handler: string,
    entry: ComponentEntry | undefined,
    at: Place,
  ): void {
    if (entry && event !== 'click' && !own(entry.events, event)) {
      const events = Object.keys({ ...entry.events, click: '' }).map(
        (name) => `on-${kebabCase(name)}`,
      );
      const message = `\`${kebabCase(node.type)}\` has no event \`${kebabCase(event)}\`.`;
      this.reporter.warn('unknown-event', message, at, suggest(`on-${kebabCase(event)}`, events));
    }
    setOwn((node.handlers ??= {}), event, handler);
  }
}
