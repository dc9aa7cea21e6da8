import type { Source } from '../errors.js';
import type { FunctionNode, Program, Reference, Variable } from './ast.js';
import { Lexer } from './lexer.js';

/** Deeper than any Rhai accepts, and far short of overflowing the JavaScript stack. */
const MAX_NESTING = 256;

/** Characters of one script. Its compiled form takes a few hundred bytes for each statement. */
const MAX_LENGTH = 1024 * 1024;

/** The function being read, and the variables that can be seen at this point of it. */
interface Context {
  definition: FunctionNode;
  variables: Variable[];
  /** The same by name, each after those that it hides. */
  named: Map<string, Variable[]>;
  captured: Map<string, Variable>;
  loops: number;
  /** Set for a closure alone: other functions see nothing outside themselves. */
  enclosing?: Context;
}

function newContext(name: string, at: number, enclosing?: Context): Context {
  const flags = { isPrivate: false, usesThis: false, dynamic: false };
  const definition = { at, name, parameters: [], captures: [], body: [], ...flags };
  return { definition, variables: [], named: new Map(), captured: new Map(), loops: 0, enclosing };
}

function resolve(context: Context, name: string, at: number): Reference {
  const { named, captured, definition, enclosing } = context;
  let variable = named.get(name)?.at(-1) ?? captured.get(name);
  if (!variable && enclosing) {
    const outer = resolve(enclosing, name, at);
    if (outer.variable) outer.variable.captured = true;
    variable = { name, constant: false, captured: true };
    captured.set(name, variable);
    definition.captures.push({ inner: variable, outer });
  }
  return { kind: 'variable', name, at, variable };
}

/** The state of a parse: tokens, scopes and what has been found. The grammar is beside it. */
export class Parser extends Lexer {
  context = newContext('', 0);
  readonly program: Program = { main: this.context.definition, functions: [], imports: [] };
  #nesting = 0;

  constructor(
    { name, text }: Source,
    readonly isEval: boolean,
  ) {
    super({ name, text: text.replace(/^\uFEFF/, '').replaceAll('\r\n', '\n') });
    if (text.length > MAX_LENGTH) this.fail('The script is larger than the limit of 1 MB');
  }

  /** Reads something that may contain itself. Whatever `deepen` adds inside ends with it. */
  nested<Result>(read: () => Result): Result {
    const outer = this.#nesting;
    this.deepen(1);
    const result = read();
    this.#nesting = outer;
    return result;
  }

  deepen(levels: number): void {
    if ((this.#nesting += levels) > MAX_NESTING)
      this.fail(`This is nested too deeply: the limit is ${MAX_NESTING} levels`);
  }

  /** Reads something whose variables end with it. */
  scoped<Result>(read: () => Result): Result {
    const { variables, named } = this.context;
    const count = variables.length;
    const result = read();
    for (const { name } of variables.splice(count)) named.get(name)!.pop();
    return result;
  }

  declare(name: string, constant = false): Variable {
    const variable = { name, constant, captured: false };
    const { variables, named } = this.context;
    variables.push(variable);
    if (!named.has(name)) named.set(name, []);
    named.get(name)!.push(variable);
    return variable;
  }

  reference(name: string, at: number): Reference {
    return resolve(this.context, name, at);
  }

  /** Reads items up to `closing`. A comma may follow the last. */
  list<Item>(closing: string, read: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.accept(closing)) {
      items.push(read());
      if (this.symbol !== closing && !this.accept(',')) this.expected(`',' or '${closing}'`);
    }
    return items;
  }

  /** Reads a function's parameters, if `closing` is given, and then its body. */
  function(
    { name, at, isClosure }: { name: string; at: number; isClosure: boolean },
    closing: string | undefined,
    readBody: () => FunctionNode['body'],
  ): FunctionNode {
    const outer = this.context;
    const { definition, named } = (this.context = newContext(
      name,
      at,
      isClosure ? outer : undefined,
    ));
    const readParameter = (): Variable => {
      const { text } = this.token;
      if (named.has(text)) this.fail(`'${text}' is named twice`);
      return this.declare(this.name('the name of a parameter'));
    };
    if (closing) definition.parameters = this.list(closing, readParameter);
    definition.body = readBody();
    this.context = outer;
    return definition;
  }
}
