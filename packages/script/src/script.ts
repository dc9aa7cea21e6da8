import { compileFunction, compileFunctions } from './compiler/functions.js';
import { locate, type Location, type Source } from './errors.js';
import { Code } from './machine/code.js';
import { Frame, Module } from './machine/frame.js';
import type { Program } from './syntax/ast.js';
import { parse } from './syntax/program.js';

export interface FunctionInfo extends Location {
  name: string;
  parameters: string[];
  isPrivate: boolean;
}

export interface ImportInfo extends Location {
  path: string;
}

/**
 * A script that has been parsed, and not run. Constructing one checks its syntax: it throws a
 * `ScriptError` of kind `Parse`.
 */
export class Script {
  /** Its functions, leaving out the methods that are declared for one type. */
  readonly functions: FunctionInfo[];
  /** Its imports, as far as their paths are written out. */
  readonly imports: ImportInfo[];
  readonly #program: Program & { source: Source };
  #compiled: Map<string, Code> | undefined;
  readonly #topLevel = new Map<boolean, Code>();

  constructor(
    text: string,
    readonly name = '',
  ) {
    const { source, functions, imports } = (this.#program = parse({ name, text }));
    this.imports = imports.map(({ path, at }) => ({ path, ...locate(source, at) }));
    this.functions = functions
      .filter(({ thisType }) => !thisType)
      .map(({ name, parameters, isPrivate, at }) => ({
        name,
        parameters: parameters.map((parameter) => parameter.name),
        isPrivate,
        ...locate(source, at),
      }));
  }

  /** @internal A frame for the top level. With `dynamic` its variables can be read afterwards. */
  start(dynamic: boolean): Frame {
    const { source, functions, main } = this.#program;
    const compiled = (this.#compiled ??= compileFunctions(functions, source));
    let code = this.#topLevel.get(dynamic);
    if (!code) {
      code = compileFunction(new Code(main, source), compiled, { dynamic, isTopLevel: true });
      this.#topLevel.set(dynamic, code);
    }
    return new Frame(code, new Module(compiled));
  }
}
