import type { Reporter } from '../diagnostics/reporter.js';
import { suggest } from '../diagnostics/suggest.js';
import type { Element } from '../document/element.js';
import type { Expression } from '../expression/ast.js';
import { own } from '../values.js';
import { expressionOf, type Draft, type Field, type Scope } from './draft.js';
import type { Context, Library } from './expander.js';
import type { Template } from './templates.js';

/** The slots of an expanded body by name, with `''` for the unnamed one. The last of a name wins. */
function findSlots(body: Draft, release: boolean): Map<string, Draft> {
  const slots = new Map<string, Draft>();
  const visit = (draft: Draft): void => {
    if (draft.receives !== undefined) slots.set(draft.receives, draft);
    if (release) draft.receives = undefined;
    draft.children.forEach(visit);
  };
  visit(body);
  return slots;
}

/** Makes one use of a template: its body, with the instance's children and properties in it. */
export class Instances {
  constructor(
    private readonly library: Library,
    private readonly reporter: Reporter,
    private readonly expand: (element: Element, context: Context) => Draft[],
  ) {}

  instantiate(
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
    const roots = this.expand(template.body, inner);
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
