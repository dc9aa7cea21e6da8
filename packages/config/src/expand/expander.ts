import type { Catalogue } from '../catalogue/catalogue.js';
import { LimitExceeded, tooDeep, type Reporter } from '../diagnostics/reporter.js';
import { suggest } from '../diagnostics/suggest.js';
import { literalOf, type Element } from '../document/element.js';
import type { Expression } from '../expression/ast.js';
import { LIMITS } from '../limits.js';
import { ANONYMOUS_PREFIX } from '../spec.js';
import { own, snakeCase } from '../values.js';
import type { Copy } from './directives.js';
import {
  expressionOf,
  GLOBAL_SCOPE,
  takeText,
  textOf,
  type Draft,
  type Field,
  type Scope,
} from './draft.js';
import { hasDirective, type Evaluator } from './evaluator.js';
import { findSlots, type Template } from './templates.js';

export interface Library {
  catalogue: Catalogue;
  templates: ReadonlyMap<string, Template>;
  /** `.nemo` components, by tag. */
  components: ReadonlyMap<string, Template>;
  /** Plugins that have not been loaded may supply more components and templates. */
  awaitsPlugins: boolean;
}

interface Context {
  scope: Scope;
  /** Goes before each id. */
  prefix: string;
  /** The templates being expanded, outermost first. */
  chain: readonly Template[];
  depth: number;
  /** Whether the parent has a use for this `slot` name. If not, the name marks a template slot. */
  parentTakesSlot(name: string): boolean;
  /** Set for the root of a template's body, which takes the id of its instance. */
  instanceId?: string;
}

/** An attribute is much cheaper than a component, but enough of them cost as much. */
const FIELDS_PER_NODE = 10;

/** Applies loops and templates, giving the tree of components that the config means. */
export class Expander {
  #nodes = 0;
  #generatedIds = 0;

  constructor(
    private readonly library: Library,
    private readonly evaluator: Evaluator,
    private readonly reporter: Reporter,
  ) {}

  expand(element: Element): Draft {
    const context = {
      scope: GLOBAL_SCOPE,
      prefix: '',
      chain: [],
      depth: 0,
      parentTakesSlot: () => true,
    };
    return this.#draft(element, context, { scope: GLOBAL_SCOPE });
  }

  #drafts(element: Element, context: Context): Draft[] {
    const copies = this.evaluator.directives?.copies(element, context.scope) ?? [
      { scope: context.scope },
    ];
    return copies.map((copy) => this.#draft(element, context, copy));
  }

  #draft(element: Element, context: Context, { scope, suffix, repeat, failure }: Copy): Draft {
    this.#count(element, context.depth);
    if (failure) {
      const { name, at } = element;
      return { name, fields: new Map(), bindings: [], children: [], error: failure.error, at };
    }
    const draft = this.evaluator.element(element, scope) as Draft;
    draft.bindings = [];
    draft.children = [];
    draft.repeat = repeat;
    if (hasDirective(element)) this.#applyVisibility(draft, element, scope);
    this.#resolveType(draft);
    this.#resolveSlot(draft, context);

    const templateName = takeText(draft.fields, 'template');
    const component = own(this.library.catalogue, draft.name)
      ? undefined
      : this.library.components.get(draft.name);
    const template = templateName === undefined ? component : this.#findTemplate(templateName);
    this.#resolveId(draft, context, suffix, template !== undefined);

    const slots = own(this.library.catalogue, draft.name)?.slots;
    const inner: Context = {
      scope,
      prefix: suffix === undefined ? context.prefix : `${draft.id}_`,
      chain: context.chain,
      depth: context.depth + 1,
      parentTakesSlot: (name) => template !== undefined || (slots?.includes(name) ?? false),
    };
    const vars = new Map<string, Field>();
    for (const child of element.children) {
      if (child.name === 'slot') draft.receives = literalOf(child, 'name') ?? '';
      else if (child.name === 'binding') draft.bindings.push(this.evaluator.element(child, scope));
      else if (child.name === 'vars')
        this.evaluator.element(child, scope).fields.forEach((field, name) => vars.set(name, field));
      else for (const childDraft of this.#drafts(child, inner)) draft.children.push(childDraft);
    }

    if (template) return this.#instantiate(draft, template, vars, { ...context, scope });
    if (templateName !== undefined) this.#missTemplate(draft, templateName, vars);
    return draft;
  }

  #count(element: Element, depth: number): void {
    if (depth > LIMITS.nesting) throw tooDeep(element.at);
    this.#nodes += Math.max(
      1,
      (element.attributes.size + element.children.length) / FIELDS_PER_NODE,
    );
    if (this.#nodes <= LIMITS.nodes) return;
    const limit = LIMITS.nodes.toLocaleString('en');
    throw new LimitExceeded(
      `The config expands to more than the limit of ${limit} components.`,
      element.at,
    );
  }

  #applyVisibility(draft: Draft, element: Element, scope: Scope): void {
    const visible = this.evaluator.directives!.visibility(element, scope);
    if (visible) draft.fields.set('visible', visible);
    draft.error ??= visible?.error;
  }

  /** `type` replaces the tag, unless it is a property of that tag, as it is of an input. */
  #resolveType(draft: Draft): void {
    const written = textOf(draft.fields, 'type');
    if (written === undefined) return;
    const { catalogue } = this.library;
    const property = own(catalogue, draft.name)?.properties.type;
    const type = snakeCase(written);
    const isChoice = typeof property === 'object' && property.includes(written);
    if (property && (isChoice || !own(catalogue, type))) return;
    draft.name = type;
    draft.at = own(catalogue, type) ? draft.at : draft.fields.get('type')!.at;
    draft.fields.delete('type');
  }

  #resolveSlot(draft: Draft, context: Context): void {
    const slot = takeText(draft.fields, 'slot');
    if (slot === undefined || slot === 'false') return;
    if (slot === 'true') draft.receives = '';
    else if (!context.scope.inTemplate || context.parentTakesSlot(slot)) draft.slot = slot;
    else draft.receives = slot;
  }

  #resolveId(
    draft: Draft,
    context: Context,
    suffix: string | undefined,
    isInstance: boolean,
  ): void {
    const field = draft.fields.get('id');
    if (field?.live) {
      this.reporter.warn(
        'live-data',
        'An id cannot depend on live data.',
        field.at,
        'in a loop, use `n:key`',
      );
    }
    const written = takeText(draft.fields, 'id');
    const isNamed = written && !written.startsWith(ANONYMOUS_PREFIX);
    draft.id = context.instanceId ?? (isNamed ? context.prefix + written : undefined);
    // The ids inside an instance or a copy are made from its own, so it needs one.
    if (isInstance || suffix !== undefined) draft.id ??= `__${draft.name}_${++this.#generatedIds}`;
    if (suffix !== undefined) draft.id += `_${suffix}`;
  }

  #findTemplate(name: string): Template | undefined {
    return this.library.templates.get(name) ?? this.library.components.get(snakeCase(name));
  }

  #missTemplate(draft: Draft, name: string, vars: Map<string, Field>): void {
    const { templates, awaitsPlugins } = this.library;
    const message = `There is no template \`${name}\`.`;
    if (awaitsPlugins) {
      this.reporter.warn(
        'needs-plugin',
        `The template \`${name}\` must come from a plugin.`,
        draft.at,
      );
      const values = [...vars].map(([key, { value }]) => [key, value ?? null]);
      draft.template = { name, vars: Object.fromEntries(values) };
    } else if (templates.size === 0) {
      this.reporter.warn(
        'unknown-template',
        message,
        draft.at,
        'declare it, or list the plugin that has it',
      );
    } else {
      draft.error ??= this.reporter.error('unknown-template', message, draft.at, () =>
        suggest(name, templates.keys()),
      );
    }
  }

  #instantiate(
    instance: Draft,
    template: Template,
    vars: Map<string, Field>,
    context: Context,
  ): Draft {
    if (context.chain.includes(template)) {
      instance.error ??= this.reporter.error(
        'template-cycle',
        'This template uses itself.',
        instance.at,
      );
      return instance;
    }
    const names = new Map<string, Expression>(template.props);
    for (const [name, field] of template.props ? [...instance.fields, ...vars] : vars) {
      names.set(name, expressionOf(field));
    }
    const scope: Scope = { names, live: context.scope.live, inTemplate: true };
    const inner: Context = {
      scope,
      prefix: `${instance.id}_`,
      chain: [...context.chain, template],
      depth: context.depth + 1,
      parentTakesSlot: () => false,
      instanceId: instance.id,
    };
    const roots = this.#drafts(template.body, inner);
    // A body that is itself a loop has no one root to stand for the instance.
    const body = template.body.attributes.has('n_for')
      ? {
          ...instance,
          name: 'stack',
          id: `${instance.id}_list`,
          fields: new Map(),
          bindings: [],
          children: roots,
          receives: undefined,
        }
      : roots[0]!;

    // A template that builds on another keeps that one's slots open for its own instances.
    this.#fillSlots(body, instance, findSlots(body, context.instanceId === undefined));
    this.#override(body, instance, template);
    return body;
  }

  #fillSlots(body: Draft, instance: Draft, slots: Map<string, Draft>): void {
    const unnamed =
      slots.get('') ?? ([...slots.values()].every((slot) => slot === body) ? body : undefined);
    const elementSlots = own(this.library.catalogue, body.name)?.slots ?? [];
    if (instance.receives !== undefined) (unnamed ?? body).receives = instance.receives;

    for (const child of instance.children) {
      const receiver = child.slot === undefined ? unnamed : slots.get(child.slot);
      if (receiver) {
        receiver.children.push({ ...child, slot: undefined });
      } else if (slots.size === 0 || (child.slot && elementSlots.includes(child.slot))) {
        body.children.push(child);
      } else {
        const message = `The template has no ${child.slot ? `slot \`${child.slot}\`` : 'unnamed slot'}, so this is left out.`;
        this.reporter.warn(
          'unknown-slot',
          message,
          child.at,
          suggest(child.slot ?? '', slots.keys()),
        );
      }
    }
  }

  #override(body: Draft, instance: Draft, template: Template): void {
    const bodyEntry = own(this.library.catalogue, body.name);
    // Nemo's guide uses `<panel template>` for any template, a button's too.
    const isStandIn =
      instance.name === 'panel' && bodyEntry !== undefined && (!bodyEntry.slots || bodyEntry.text);
    const keepsType =
      isStandIn ||
      instance.name === 'component' ||
      this.library.components.get(instance.name) === template;
    if (!keepsType) body.name = instance.name;

    for (const [name, field] of instance.fields) {
      if (template.consumed?.includes(name)) continue;
      body.fields.set(name, template.props ? { ...field, quiet: true } : field);
    }
    body.bindings.push(...instance.bindings);
    body.text = instance.text ?? body.text;
    body.error ??= instance.error;
    body.slot = instance.slot;
    body.repeat = instance.repeat;
    body.at = instance.at;
  }
}
