import type { Reporter } from '../diagnostics/reporter.js';
import { visitElements, type Attribute, type Element } from '../document/element.js';
import type { Document } from '../document/gather.js';
import { GLOBAL_SCOPE, type Evaluated, type Field, type Scope } from './draft.js';
import type { Directives } from './directives.js';
import type { Resolver } from './resolver.js';
import { Variables } from './variables.js';

export interface Inputs {
  /** Values for `${var.*}`. They win over the config's defaults. */
  vars?: Readonly<Record<string, unknown>>;
  /** Values for `${env.*}`. */
  env?: Readonly<Record<string, string | undefined>>;
}

const hasExpression = ({ expression, text }: Attribute): boolean =>
  expression !== undefined || (text?.includes('${') ?? false);

/** `visible` may hold a condition in place of `true` or `false`. */
export function isCondition(written: unknown): written is string {
  return typeof written === 'string' && !/^(true|false|0|1|)$/i.test(written.trim());
}

export function hasDirective({ attributes }: Element): boolean {
  const visible = attributes.get('visible');
  return (
    attributes.has('n_for') ||
    attributes.has('n_if') ||
    isCondition(visible?.text ?? visible?.value)
  );
}

/** Evaluates attributes. The expression language is fetched only for a config that uses it. */
export class Evaluator {
  readonly variables: Variables;
  /** Set once `prepare` has seen a directive. */
  directives?: Directives;
  #resolver?: Resolver;

  constructor(
    document: Document,
    private readonly inputs: Inputs,
    private readonly reporter: Reporter,
    /** The parts of the store that expressions may read. */
    private readonly roots: readonly string[],
  ) {
    this.variables = new Variables(
      document,
      inputs.vars ?? {},
      (attribute) => this.field(attribute),
      reporter,
    );
  }

  /** Fetches the code that `elements`, which were read from `texts`, need. */
  async prepare(elements: readonly Element[], texts: readonly string[]): Promise<void> {
    let needsExpressions = false;
    let needsDirectives = false;
    visitElements(elements, (element) => {
      needsDirectives ||= hasDirective(element);
      needsExpressions ||= element.text !== undefined && hasExpression(element.text);
      for (const attribute of element.attributes.values())
        needsExpressions ||= hasExpression(attribute);
    });
    if (!needsExpressions && !needsDirectives) return;

    const [{ Resolver }, directives] = await Promise.all([
      import('./resolver.js'),
      needsDirectives ? import('./directives.js') : undefined,
    ]);
    this.#resolver ??= new Resolver(
      this.variables,
      this.inputs.env ?? {},
      this.reporter,
      this.roots,
    );
    await this.#resolver.loadFunctions(texts.join('\n'));
    if (directives) this.directives = new directives.Directives(this.#resolver, this.reporter);
  }

  field(attribute: Attribute, scope = GLOBAL_SCOPE): Field {
    if (hasExpression(attribute)) return this.#resolver!.resolve(attribute, scope);
    const { text, value, at } = attribute;
    return text === undefined ? { value, at } : { value: text, raw: true, at };
  }

  /** Evaluates an element's own attributes and text, apart from its directives. */
  element({ name, attributes, text, error, at }: Element, scope: Scope = GLOBAL_SCOPE): Evaluated {
    const evaluated: Evaluated = { name, fields: new Map(), error, at };
    const isLoop = attributes.has('n_for');
    for (const [key, attribute] of attributes) {
      if (key.startsWith('n_') || (isLoop && key === 'key')) continue;
      const field = this.field(attribute, scope);
      evaluated.error ??= field.error;
      evaluated.fields.set(key, field);
    }
    if (text) evaluated.text = this.field(text, scope);
    evaluated.error ??= evaluated.text?.error;
    return evaluated;
  }
}
