import { OWN_NAMES } from '../dashboard/scope.js';
import type { FixedScope } from '../dashboard/spec.js';
import { normalizePath, pathReader } from '../dashboard/paths.js';
import { suggest } from '../diagnostics/suggest.js';
import { mapChildren, pathOf, type Expression } from '../expression/ast.js';
import { ExpressionError } from '../expression/error.js';
import type { Json, JsonObject } from '../spec.js';
import { FILTER, MACRO, TEST } from '../tera/expression.js';
import { lookUpCall } from '../tera/library.js';
import { isTemplate, templateOf, type Template } from '../tera/template.js';
import { own, setOwn } from '../values.js';
import type { Entry } from './entry.js';

/** What a dashboard's templates can read. */
export interface Names {
  globals: JsonObject;
  env: Readonly<Record<string, string | undefined>>;
  /** Page ids and the keys of contexts. It is complete once all pages are read. */
  captured: Set<string>;
  /** The checks that wait for that. */
  laterChecks: (() => void)[];
}

function visit(expression: Expression, see: (node: Expression) => boolean): Expression {
  if (see(expression)) mapChildren(expression, (child) => visit(child, see));
  return expression;
}

/** What a call's name stands for, the names of its kind, and its parameters if it exists. */
function signatureOf(
  written: string,
  { macros }: Template,
): { kind: string; name: string; known: string[]; parameters?: string[] } {
  if (written.startsWith(MACRO)) {
    const macro = macros.findLast(({ name }) => name === written);
    const known = macros.map(({ name }) => name);
    return {
      kind: 'macro',
      name: written,
      known,
      parameters: macro && [...macro.parameters.keys()],
    };
  }
  const { callable, ...found } = lookUpCall(written);
  return { ...found, parameters: callable?.slice(1) as string[] | undefined };
}

function checkCall(call: Expression & { kind: 'call' }, template: Template, entry: Entry): void {
  const { kind, name, known, parameters } = signatureOf(call.name, template);
  const at = entry.atCharacter(call.offset ?? 0);
  if (!parameters)
    return entry.warn(
      'unknown-function',
      `There is no ${kind} \`${name}\`.`,
      suggest(name, known),
      at,
    );
  (call.items[1] as Expression & { kind: 'object' }).items.forEach((key, index) => {
    const given = String(Reflect.get(key, 'value'));
    if (index % 2 || /^\d/.test(given) || parameters.includes(given)) return;
    entry.warn(
      'unknown-property',
      `\`${name}\` has no argument \`${given}\`.`,
      suggest(given, parameters),
      at,
    );
  });
}

/** Checks the templates of one part of a dashboard, and notes what they read. */
export class Templates {
  /** The fixed values that they read. No others go where this part goes. */
  readonly scope: FixedScope = { globals: {}, env: {} };
  readonly #livePaths: string[][] = [];

  constructor(private readonly names: Names) {}

  /** The other paths that they read, without any that is inside another. */
  get inputs(): string[][] {
    const paths = [
      ...new Map(this.#livePaths.map((path) => [JSON.stringify(path), path])).values(),
    ];
    const contains = (outer: string[], inner: string[]): boolean =>
      outer.length < inner.length && outer.every((key, depth) => key === inner[depth]);
    return paths.filter((path) => !paths.some((other) => contains(other, path)));
  }

  /** Notes a path that is read. */
  use(path: string[]): void {
    const { globals, env } = this.names;
    const [root, key] = path as [string, string?];
    if (root === 'env') {
      const value = key === undefined ? undefined : env[key];
      if (typeof value === 'string') setOwn(this.scope.env, key!, value);
    } else if (root === 'globals' && key === undefined) {
      this.scope.globals = { ...globals };
    } else if (root === 'globals' || Object.hasOwn(globals, root)) {
      const name = root === 'globals' ? key! : root;
      if (Object.hasOwn(globals, name)) setOwn(this.scope.globals, name, globals[name]!);
    } else {
      this.#livePaths.push(path);
    }
  }

  /** The text of a template. Where there is a row, any name may be one of its fields. */
  read(entry: Entry, hasRow: boolean, text = entry.text()): string | undefined {
    if (text === undefined || !isTemplate(text)) return text;
    try {
      const template = templateOf(text);
      for (const path of template.paths) this.use(path);
      for (const expression of template.expressions)
        visit(
          expression,
          (node) => (node.kind === 'call' && checkCall(node, template, entry), true),
        );
      this.names.laterChecks.push(() => this.#checkNames(template, entry, hasRow));
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      const isGo = /\{\{-?\s*(\w+\s+)?\./.test(text);
      const hint = isGo
        ? 'put a template for another program between `{% raw %}` and `{% endraw %}`'
        : error.hint;
      entry.error('invalid-template', error.message, hint, entry.atCharacter(error.offset ?? 0));
    }
    return text;
  }

  /** One with no braces is taken as the expression that its author meant. */
  condition(entry: Entry): string | undefined {
    const text = entry.text();
    return this.read(entry, true, text === undefined || isTemplate(text) ? text : `{{ ${text} }}`);
  }

  /** A value with a template in any of its texts. */
  readAll(entry: Entry, hasRow: boolean): Json | undefined {
    const { value } = entry;
    if (typeof value === 'string') return this.read(entry, hasRow);
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return entry.items().map((item) => this.readAll(item, hasRow)!);
    return Object.fromEntries(
      entry.members().map((member) => [member.key, this.readAll(member, hasRow)!]),
    );
  }

  #checkNames(template: Template, entry: Entry, hasRow: boolean): void {
    const { globals, captured } = this.names;
    const { locals } = template;
    // A name that has a default, or is tested for, may well be missing.
    const allowsMissing = (node: Expression): boolean =>
      node.kind === 'call' &&
      [`${FILTER}default`, `${TEST}defined`, `${TEST}undefined`].includes(node.name);
    const check = (node: Expression): boolean => {
      const path = pathOf(node);
      if (!path) return !allowsMissing(node);
      const [root, key] = path as [string, string?];
      const isInside = key !== undefined && (root === 'globals' || root === 'context');
      const name = isInside ? key : root;
      const isGlobal = own(globals, name) !== undefined;
      const isKnown = isInside
        ? root === 'globals'
          ? isGlobal
          : captured.has(name)
        : hasRow || isGlobal || captured.has(name) || locals.has(name) || OWN_NAMES.includes(name);
      if (!isKnown) {
        const hint = suggest(name, [...Object.keys(globals), ...captured]);
        const at = entry.atCharacter(Math.max(0, String(entry.value).indexOf(name)));
        entry.warn(
          'unknown-variable',
          `No global, context or page is named \`${name}\`.`,
          hint,
          at,
        );
      }
      return false;
    };
    for (const expression of template.expressions) visit(expression, check);
  }
}

/** A JSONPath in its full form, or nothing if it is none. */
export function readPathOf(entry: Entry): string | undefined {
  const text = entry.text();
  if (text === undefined) return undefined;
  const fault = (path: string): string | undefined => {
    try {
      return void pathReader(path);
    } catch (error) {
      return (error as Error).message;
    }
  };
  const message = fault(text);
  if (!message) return normalizePath(text);
  const mended = [']', ')]', "']"].map((end) => text + end).find((path) => !fault(path));
  const hint = mended
    ? `did you mean \`${mended}\`?`
    : "a path looks like `$.items[*].name` or `$['a key']`";
  return entry.error('invalid-path', `\`${entry.key}\` is no JSONPath: ${message}`, hint);
}
