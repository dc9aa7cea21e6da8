import { pathsRead, type Expression } from '../expression/ast.js';
import type { Json } from '../spec.js';
import { isObject } from '../values.js';
import { compileExpression, compileRequired, type Context } from './evaluate.js';
import { contentsOf, parseTemplate, type Loop, type Statement } from './parse.js';
import { asList, holds, print, withinLimit, type Value } from './values.js';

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

  constructor(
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

  constructor(text: string) {
    this.#body = parseTemplate(text);
  }

  get expressions(): Expression[] {
    return contentsOf(this.#body).expressions;
  }

  /** The names that its loops and `set` tags give. */
  get locals(): Set<string> {
    return contentsOf(this.#body).locals;
  }

  /** The paths that it may read. A local's are among them, as its name may be used outside too. */
  get paths(): string[][] {
    return this.expressions.flatMap(pathsRead);
  }

  pieces(scope: Scope, isFixed?: (name: string) => boolean): Piece[] {
    const rendering = new Rendering(scope, isFixed);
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
