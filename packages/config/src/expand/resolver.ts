import { LimitExceeded, type Reporter } from '../diagnostics/reporter.js';
import { suggest } from '../diagnostics/suggest.js';
import type { Attribute } from '../document/element.js';
import { literal, mapChildren, pathsRead, type Expression } from '../expression/ast.js';
import { Budget } from '../expression/budget.js';
import { ExpressionError } from '../expression/error.js';
import {
  describe,
  evaluate,
  findFunction,
  type Environment,
  type Functions,
} from '../expression/evaluate.js';
import { loadFunctions } from '../expression/functions/load.js';
import { parseInterpolated } from '../expression/inline.js';
import type { Json, JsonObject } from '../spec.js';
import type { Place } from '../text/source-file.js';
import { isObject, toText } from '../values.js';
import type { Field, Scope } from './draft.js';
import type { Variables } from './variables.js';

/** JSON with `${}` in its strings. Reading it first keeps a value's quotes from breaking it. */
function parseJsonWithExpressions(text: string): Expression | undefined {
  const convert = (value: Json): Expression => {
    if (typeof value === 'string') return parseInterpolated(value);
    if (Array.isArray(value)) return { kind: 'list', items: value.map(convert) };
    if (!isObject(value)) return literal(value);
    return { kind: 'object', items: Object.entries(value).flat(1).map(convert) };
  };
  try {
    return /^\s*[[{]/.test(text) ? convert(JSON.parse(text) as Json) : undefined;
  } catch {
    return undefined;
  }
}

/** Joins neighbouring constants, so that one text has one form however it was written. */
function simplifyTemplate(items: Expression[]): Expression {
  const joined: Expression[] = [];
  for (const item of items.flatMap((part) => (part.kind === 'template' ? part.items : part))) {
    const last = joined.at(-1);
    if (item.kind !== 'literal') joined.push(item);
    else if (last?.kind === 'literal') last.value += toText(item.value);
    else if (item.value !== '') joined.push(literal(toText(item.value)));
  }
  return { kind: 'template', items: joined };
}

/** Evaluates all of an expression that does not read live data, and keeps the rest for later. */
export class Resolver {
  readonly #budget = new Budget();
  readonly #parsed = new WeakMap<Attribute, Expression>();
  readonly #globals: Map<string, JsonObject>;
  #functions: Functions = {};

  constructor(
    variables: Variables,
    env: Readonly<Record<string, string | undefined>>,
    private readonly reporter: Reporter,
    readonly roots: readonly string[],
  ) {
    this.#globals = new Map([
      ['var', variables.var],
      ['local', variables.local],
      ['env', env as JsonObject],
    ]);
  }

  async loadFunctions(code: string): Promise<void> {
    // A call as XML or HCL writes it, a template's loop, or a call in a stored spec.
    const mayCall = /\w\s*\(|%\{|"call"/.test(code.replace(/<!--[^<]*?-->/g, ''));
    if (mayCall) this.#functions = await loadFunctions(code);
  }

  resolve(attribute: Attribute, scope: Scope): Field {
    return this.guard(attribute, scope, () => {
      const { text = '' } = attribute;
      const expression =
        attribute.expression ??
        this.#parsed.get(attribute) ??
        parseJsonWithExpressions(text) ??
        parseInterpolated(text);
      this.#parsed.set(attribute, expression);
      const field = this.toField(expression, scope, attribute);
      if (attribute.text !== undefined && expression.kind === 'template') field.raw = true;
      return field;
    });
  }

  toField(expression: Expression, scope: Scope, attribute: Attribute): Field {
    const { at } = attribute;
    const folded = this.#fold(expression, scope, [], this.#environment(scope));
    return folded.kind === 'literal'
      ? { value: this.#budget.pay(folded.value), at }
      : { live: folded, at };
  }

  /** Runs `work`, and turns a fault in an expression into a located diagnostic. */
  guard(attribute: Attribute, scope: Scope, work: () => Field): Field {
    const { at, text } = attribute;
    try {
      return work();
    } catch (error) {
      if (error instanceof LimitExceeded) error.at ??= at;
      if (!(error instanceof ExpressionError)) throw error;
      const { code, message, offset, hint } = error;
      const place = this.#placeOf(attribute, offset);
      if (code === 'unknown-name' && scope.inTemplate && text !== undefined) {
        this.reporter.warn(code, message, place, hint ?? 'pass it where the template is used');
        return { value: text, raw: true, at };
      }
      return { error: this.reporter.error(code, message, place, hint), at };
    }
  }

  #placeOf({ at, valueAt, expression }: Attribute, offset?: number): Place {
    if (offset === undefined) return at;
    if (expression) return { origin: at.origin, offset };
    return valueAt ? { origin: at.origin, offset: valueAt.offset + offset } : at;
  }

  #fold(
    expression: Expression,
    scope: Scope,
    bound: string[],
    environment: Environment,
  ): Expression {
    const isLive = (name: string): boolean => {
      if (bound.includes(name)) return true;
      const given = scope.names.get(name);
      return given
        ? given.kind !== 'literal'
        : scope.live.includes(name) || this.roots.includes(name);
    };
    this.#budget.spend(64);
    if (!pathsRead(expression).some(([name]) => isLive(name!))) {
      return literal(evaluate(expression, environment) ?? null);
    }
    if (expression.kind === 'name' && !bound.includes(expression.name)) {
      const given = scope.names.get(expression.name);
      if (given) return this.#budget.pay(given);
    }
    if (expression.kind === 'call' && !/^(try|can)$/.test(expression.name)) {
      findFunction(expression.name, this.#functions, expression.offset);
    }
    const folded = mapChildren(expression, (child, inner) =>
      this.#fold(child, scope, [...bound, ...inner], environment),
    );
    return folded.kind === 'template' ? simplifyTemplate(folded.items) : folded;
  }

  #environment(scope: Scope): Environment {
    return {
      functions: this.#functions,
      budget: this.#budget,
      lookUp: (name) => {
        const given = scope.names.get(name);
        if (given?.kind === 'literal') return given.value;
        const global = this.#globals.get(name);
        if (global) return global;
        const hint = Object.hasOwn(this.#globals.get('var')!, name)
          ? `did you mean \`var.${name}\`?`
          : suggest(name, [
              ...scope.names.keys(),
              ...scope.live,
              ...this.#globals.keys(),
              ...this.roots,
            ]);
        throw new ExpressionError('unknown-name', `Nothing is named \`${name}\`.`, undefined, hint);
      },
      onMissing: (target, key, expression) => {
        const root = expression.target.kind === 'name' ? expression.target.name : '';
        // Rows of a loop may be ragged.
        if (scope.names.has(root)) return undefined;
        if (root === 'env') return null;
        const hint = isObject(target) ? suggest(key, Object.keys(target)) : undefined;
        if (!this.#globals.has(root)) {
          throw new ExpressionError(
            'unknown-key',
            `There is no \`${key}\` in ${describe(target)}.`,
            undefined,
            hint,
          );
        }
        const message = `The variable \`${key}\` is not declared, or has no default.`;
        throw new ExpressionError('unknown-variable', message, expression.target.offset, hint);
      },
    };
  }
}
