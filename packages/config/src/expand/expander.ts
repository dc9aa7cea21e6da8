import type { Catalogue } from '../catalogue/catalogue.js';
import { tooDeep, tooManyNodes, type Reporter } from '../diagnostics/reporter.js';
import { suggest } from '../diagnostics/suggest.js';
import { literalOf, type Element } from '../document/element.js';
import { LIMITS } from '../limits.js';
import { ANONYMOUS_PREFIX } from '../spec.js';
import { own, snakeCase } from '../values.js';
import type { Copy } from './directives.js';
import { GLOBAL_SCOPE, takeText, textOf, type Draft, type Field, type Scope } from './draft.js';
import { hasDirective, type Evaluator } from './evaluator.js';
import type { Instances } from './instances.js';
import type { Template } from './templates.js';

export interface Library {
  catalogue: Catalogue;
  templates: ReadonlyMap<string, Template>;
  /** `.nemo` components, by tag. */
  components: ReadonlyMap<string, Template>;
  /** Plugins that have not been loaded may supply more components and templates. */
  awaitsPlugins: boolean;
}

export interface Context {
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
  #instances?: Instances;

  constructor(
    private readonly library: Library,
    private readonly evaluator: Evaluator,
    private readonly reporter: Reporter,
  ) {}

  /** Fetches the code for templates, if there are any. */
  async prepare(): Promise<void> {
    if (this.library.templates.size + this.library.components.size === 0) return;
    const { Instances } = await import('./instances.js');
    this.#instances = new Instances(this.library, this.reporter, (element, context) =>
      this.#drafts(element, context),
    );
  }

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

    if (template) return this.#instances!.instantiate(draft, template, vars, { ...context, scope });
    if (templateName !== undefined) this.#missTemplate(draft, templateName, vars);
    return draft;
  }

  #count(element: Element, depth: number): void {
    if (depth > LIMITS.nesting) throw tooDeep(element.at);
    this.#nodes += Math.max(
      1,
      (element.attributes.size + element.children.length) / FIELDS_PER_NODE,
    );
    if (this.#nodes > LIMITS.nodes) throw tooManyNodes(element.at);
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
    const { catalogue, components, awaitsPlugins } = this.library;
    const { type: property, variant } = own(catalogue, draft.name)?.properties ?? {};
    const type = snakeCase(written);
    const isChoice = typeof property === 'object' && property.includes(written);
    const isComponent = own(catalogue, type) || components.has(type) || awaitsPlugins;
    if (!isChoice && !isComponent && typeof variant === 'object' && variant.includes(written)) {
      const { at } = draft.fields.get('type')!;
      const message = `\`type\` does not choose a look, so "${written}" is ignored.`;
      this.reporter.warn('invalid-value', message, at, `write \`variant="${written}"\``);
      draft.fields.delete('type');
      return;
    }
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
}
