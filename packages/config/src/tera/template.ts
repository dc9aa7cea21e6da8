import { pathsRead, type Expression } from '../expression/ast.js';
import type { Json } from '../spec.js';
import { isObject } from '../values.js';
import { compileExpression, compileRequired, type Context } from './evaluate.js';
import { BLOCK_TEXT } from './expression.js';
import { contentsOf, parseTemplate, type Loop, type Macro, type Statement } from './parse.js';
import { asList, fail, holds, print, withinLimit, type Value } from './values.js';

/** Gives the value of a name that a template reads. */
export type Scope = (name: string) => Value;

/** A stretch of a rendering, and where it came from. */
export interface Piece {
  text: string;
  /** The author's own text, a value of fixed names alone, or a value that live data went into. */
  origin: 'author' | 'fixed' | 'live';
  value?: Json;
  /** The last filter, if it encoded the value for a URL or as JSON. `value` is then its input. */
  encoding?: 'url' | 'json';
}

type Jump = 'break' | 'continue' | undefined;
type Step = (rendering: Rendering) => Jump;
type Locals = Map<string, { value: Value; isLive: boolean }>;
type MacroRun = (rendering: Rendering, args: Map<string, Value>) => string;

const DEEPEST_MACRO = 32;
const ENCODINGS = new Map<string, Piece['encoding']>([
  ['|urlencode', 'url'],
  ['|urlencode_strict', 'url'],
  ['|json_encode', 'json'],
]);

class Rendering implements Context {
  readonly pieces: Piece[] = [];
  /** The template's own names, and those of each loop that is running. */
  readonly frames: Locals[] = [new Map()];
  /** Whether the expression being evaluated has read live data. */
  isLive = false;
  #spent = 0;
  #macroDepth = 0;

  constructor(
    private readonly macros: ReadonlyMap<string, MacroRun>,
    private readonly scope: Scope,
    private readonly isFixed?: (name: string) => boolean,
  ) {}

  lookUp(name: string): Value {
    const local = this.frames.findLast((frame) => frame.has(name))?.get(name);
    this.isLive ||= local ? local.isLive : !this.isFixed?.(name);
    return local ? local.value : this.scope(name);
  }

  spend(amount: number): void {
    withinLimit((this.#spent += amount));
  }

  write(piece: Piece): undefined {
    this.spend(piece.text.length);
    this.pieces.push(piece);
  }

  /** Runs a block for its text, which is live if live data went into any of it. */
  capture(block: Step): string {
    const { isLive } = this;
    const start = this.pieces.length;
    block(this);
    const pieces = this.pieces.splice(start);
    this.isLive = isLive || pieces.some(({ origin }) => origin === 'live');
    return textOf(pieces);
  }

  callMacro(name: string, args: Map<string, Value>): string {
    const run = this.macros.get(name) ?? fail(`There is no macro \`${name}\`.`);
    if (++this.#macroDepth > DEEPEST_MACRO)
      fail(`Macros call one another deeper than the limit of ${DEEPEST_MACRO}.`);
    this.spend(1);
    // A macro sees none of its caller's own names.
    const outer = this.frames.splice(0, Infinity, new Map());
    const text = run(this, args);
    this.frames.splice(0, Infinity, ...outer);
    this.#macroDepth--;
    return text;
  }
}

function compileMacro(macro: Macro): MacroRun {
  const body = compileBlock(macro.body);
  const parameters = [...macro.parameters].map(([name, fallback]) => ({
    name,
    fallback: fallback && compileRequired(fallback),
  }));
  return (rendering, args) => {
    for (const { name, fallback } of parameters) {
      const value = args.has(name) ? args.get(name) : fallback?.(rendering);
      if (value === undefined) fail(`\`${macro.name}\` needs the argument \`${name}\`.`);
      rendering.frames[0]!.set(name, { value, isLive: rendering.isLive });
    }
    return rendering.capture(body);
  };
}

function compileFilterBlock(filter: Expression, statements: Statement[]): Step {
  const [body, printFiltered] = [compileBlock(statements), compilePrint(filter)];
  return (rendering) => {
    rendering.isLive = false;
    const value = rendering.capture(body);
    rendering.frames.push(new Map([[BLOCK_TEXT, { value, isLive: rendering.isLive }]]));
    printFiltered(rendering);
    rendering.frames.pop();
    return undefined;
  };
}

function compilePrint(expression: Expression): Step {
  const evaluate = compileRequired(expression);
  const encoding = expression.kind === 'call' ? ENCODINGS.get(expression.name) : undefined;
  const input = encoding && expression.kind === 'call' && compileRequired(expression.items[0]!);
  return (rendering) => {
    rendering.isLive = false;
    const result = evaluate(rendering);
    const value = input ? input(rendering) : result;
    return rendering.write({
      text: print(result),
      origin: rendering.isLive ? 'live' : 'fixed',
      value,
      encoding,
    });
  };
}

function compileLoop(loop: Loop): Step {
  const collection = compileRequired(loop.collection);
  const [body, otherwise] = [compileBlock(loop.body), compileBlock(loop.otherwise)];
  return (rendering) => {
    rendering.isLive = false;
    const all = collection(rendering);
    const isLive = rendering.isLive as boolean;
    const entries = isObject(all)
      ? Object.entries(all)
      : [...(typeof all === 'string' ? [...all] : asList(all)).entries()];
    for (const [index, [key, value]] of entries.entries()) {
      const place = {
        index: index + 1,
        index0: index,
        first: index === 0,
        last: index === entries.length - 1,
      };
      const frame: Locals = new Map([['loop', { value: place, isLive }]]);
      frame.set(loop.item, { value, isLive });
      if (loop.key) frame.set(loop.key, { value: key, isLive });
      rendering.spend(1);
      rendering.frames.push(frame);
      const jump = body(rendering);
      rendering.frames.pop();
      if (jump === 'break') break;
    }
    return entries.length === 0 ? otherwise(rendering) : undefined;
  };
}

function compileStatement(statement: Statement): Step {
  switch (statement.kind) {
    case 'text':
      return (rendering) => rendering.write({ text: statement.text, origin: 'author' });
    case 'print':
      return compilePrint(statement.value);
    case 'for':
      return compileLoop(statement);
    case 'filter':
      return compileFilterBlock(statement.value, statement.body);
    case 'macro':
      return () => undefined;
    case 'if': {
      const branches = statement.branches.map(({ test, body }) => ({
        test: test && compileExpression(test),
        run: compileBlock(body),
      }));
      return (rendering) =>
        branches.find(({ test }) => !test || holds(test(rendering)))?.run(rendering);
    }
    case 'set': {
      const evaluate = compileRequired(statement.value);
      return (rendering) => {
        rendering.isLive = false;
        const value = evaluate(rendering);
        rendering.frames
          .at(statement.isGlobal ? 0 : -1)!
          .set(statement.name, { value, isLive: rendering.isLive });
        return undefined;
      };
    }
    default:
      return () => statement.kind;
  }
}

function compileBlock(body: readonly Statement[]): Step {
  const steps = body.map(compileStatement);
  return (rendering) => {
    for (const step of steps) {
      const jump = step(rendering);
      if (jump) return jump;
    }
    return undefined;
  };
}

/** A Tera template. Making one throws on bad syntax, and rendering on a missing or wrong value. */
export class Template {
  readonly #body: Statement[];
  #run?: Step;
  #macroRuns?: Map<string, MacroRun>;

  constructor(text: string) {
    this.#body = parseTemplate(text);
  }

  get expressions(): Expression[] {
    return contentsOf(this.#body).expressions;
  }

  get macros(): Macro[] {
    return this.#body.filter((statement) => statement.kind === 'macro');
  }

  /** The names that its tags give. */
  get locals(): Set<string> {
    return contentsOf(this.#body).locals;
  }

  /** The paths that it may read. A local's are among them, as its name may be used outside too. */
  get paths(): string[][] {
    return this.expressions.flatMap(pathsRead).filter(([name]) => name !== BLOCK_TEXT);
  }

  pieces(scope: Scope, isFixed?: (name: string) => boolean): Piece[] {
    this.#macroRuns ??= new Map(this.macros.map((macro) => [macro.name, compileMacro(macro)]));
    const rendering = new Rendering(this.#macroRuns, scope, isFixed);
    (this.#run ??= compileBlock(this.#body))(rendering);
    return rendering.pieces;
  }

  render(scope: Scope): string {
    return textOf(this.pieces(scope));
  }
}

export function textOf(pieces: readonly Piece[]): string {
  return pieces.reduce((text, piece) => text + piece.text, '');
}

/** The value of a template that is one expression, with its type, or else the text. */
export function valueOf(pieces: readonly Piece[]): Json {
  const [first] = pieces;
  return pieces.length === 1 && first!.value !== undefined && !first!.encoding
    ? first!.value
    : textOf(pieces);
}

export const isTemplate = (text: string): boolean => /\{[{%]/.test(text);

/** Text with no tag is left alone, so that the `${#list}` of a shell starts no comment. */
export function templateOf(text: string): Template {
  return new Template(isTemplate(text) ? text : `{% raw %}${text}{% endraw %}`);
}
