import type { Reporter } from '../diagnostics/reporter.js';
import type { Attribute, Element } from '../document/element.js';
import { literal, pathOf, type Expression } from '../expression/ast.js';
import { describe, entriesOf } from '../expression/evaluate.js';
import { parseExpression, parseLoop } from '../expression/inline.js';
import type { RepeatSpec } from '../spec.js';
import { isTruthy, toText } from '../values.js';
import { expressionOf, type Field, type Scope } from './draft.js';
import { isCondition } from './evaluator.js';
import type { Resolver } from './resolver.js';

/** One use of an element that has `n:for`: a static copy, or the pattern of live ones. */
export interface Copy {
  scope: Scope;
  /** What a static copy adds to the element's id. */
  suffix?: string;
  repeat?: RepeatSpec;
  failure?: Field;
}

const writtenOf = ({ text, value }: Attribute): unknown => text ?? value;

/** In `data.mode == dark` the bare word is text, as desktop Nemo reads it. */
function quoteBareWord(condition: Expression, scope: Scope, roots: readonly string[]): Expression {
  if (condition.kind !== 'binary' || !/^[=!]=$/.test(condition.operator)) return condition;
  const { right } = condition;
  if (right.kind !== 'name') return condition;
  const isKnown = scope.names.has(right.name) || [...scope.live, ...roots].includes(right.name);
  return isKnown ? condition : { ...condition, right: literal(right.name) };
}

/** `n:for`, `n:key`, `n:if`, and `visible` when it holds a condition. */
export class Directives {
  constructor(
    private readonly resolver: Resolver,
    private readonly reporter: Reporter,
  ) {}

  copies({ attributes }: Element, scope: Scope): Copy[] {
    const attribute = attributes.get('n_for');
    if (!attribute) return [{ scope }];
    const keyAttribute = attributes.get('n_key') ?? attributes.get('key');

    let names: { item: string; index?: string } | undefined;
    const list = this.#code(attribute, scope, (text) => {
      const { collection, ...rest } = parseLoop(text);
      names = rest;
      return collection;
    });
    if (!names || (!list.live && (typeof list.value !== 'object' || !list.value))) {
      const message = `\`n:for\` needs a list, but got ${describe(list.value)}.`;
      list.error ??= this.reporter.error(
        'wrong-type',
        message,
        attribute.at,
        'write n:for="item in data.list"',
      );
      return [{ scope, failure: list }];
    }

    const { item, index } = names;
    const keyIn = (inner: Scope): Field | undefined =>
      keyAttribute && this.#code(keyAttribute, inner, parseExpression);
    if (list.live) {
      const visible = [...scope.names].filter(([name]) => name !== item && name !== index);
      const inner = {
        ...scope,
        names: new Map(visible),
        live: [...scope.live, item, index ?? item],
      };
      const key = keyIn(inner)?.live;
      return [{ scope: inner, repeat: { ...names, list: list.live, ...(key && { key }) } }];
    }
    return entriesOf(list.value).map(([position, value]) => {
      const given = new Map(scope.names).set(item, literal(value));
      if (index) given.set(index, literal(position));
      const inner = { ...scope, names: given };
      return { scope: inner, suffix: toText(keyIn(inner)?.value ?? position) };
    });
  }

  /** The `visible` field that `n:if` and `visible` make together. */
  visibility({ attributes }: Element, scope: Scope): Field | undefined {
    const [first, second] = ['n_if', 'visible'].flatMap((name) => {
      const attribute = attributes.get(name);
      if (!attribute) return [];
      const written = writtenOf(attribute);
      if (attribute.expression) return this.resolver.resolve(attribute, scope);
      if (!isCondition(written))
        return { value: isTruthy(written) && written !== '0', at: attribute.at };
      return this.#code(attribute, scope, (text) =>
        quoteBareWord(parseExpression(text), scope, this.resolver.roots),
      );
    });
    if (!first || !second || first.error) return first;
    if (second.error) return second;
    const [fixed, other] = first.live ? [second, first] : [first, second];
    if (!fixed.live) return isTruthy(fixed.value) ? other : fixed;
    const [left, right] = [expressionOf(first), expressionOf(second)];
    return { live: { kind: 'binary', operator: '&&', left, right }, at: first.at };
  }

  /** Reads an attribute whose text is code. `${}` may stand for all of it, or for part of a path. */
  #code(attribute: Attribute, scope: Scope, parse: (text: string) => Expression): Field {
    const { resolver } = this;
    let text = toText(writtenOf(attribute));
    if (attribute.expression || /^[^"]*\$\{/.test(text)) {
      const field = resolver.resolve({ ...attribute, text }, scope);
      if (
        typeof field.value !== 'string' ||
        (pathOf(attribute.expression ?? literal(0)) && !field.raw)
      )
        return field;
      text = field.value;
    }
    const located = { ...attribute, expression: undefined };
    return resolver.guard(located, { ...scope, inTemplate: false }, () =>
      resolver.toField(parse(text), scope, located),
    );
  }
}
