import type { Source } from '../errors.js';
import { Code } from '../machine/code.js';
import { functionKey, type FunctionNode } from '../syntax/ast.js';
import { Builder } from './builder.js';
import { operand } from './expressions.js';
import { sequence } from './statements.js';

export interface CompileOptions {
  /** Keep variables by name even if the function itself has no need to. */
  dynamic?: boolean;
  isTopLevel?: boolean;
}

export function compileFunction(
  code: Code,
  functions: ReadonlyMap<string, Code>,
  { dynamic = false, isTopLevel = false }: CompileOptions = {},
): Code {
  const { parameters, captures, body, at, dynamic: needsNames } = code.definition!;
  const builder = new Builder(code, functions, dynamic || needsNames, isTopLevel);
  for (const parameter of parameters) builder.declare(parameter, builder.reserve(), at);
  for (const { inner } of captures) builder.declare(inner, builder.reserve(), at, true);

  const [only] = body;
  let result: number;
  if (only && body.length === 1 && only.kind !== 'let') {
    result = operand(builder, only);
  } else {
    result = builder.reserve();
    sequence(builder, body, result, at);
  }
  builder.return(result, body.at(-1)?.at ?? at);
  return code;
}

/** Compiles a script's functions, each of which may call any other. */
export function compileFunctions(definitions: FunctionNode[], source: Source): Map<string, Code> {
  const functions = new Map<string, Code>();
  for (const definition of definitions) {
    const { name, parameters, thisType } = definition;
    functions.set(functionKey(name, parameters.length, thisType), new Code(definition, source));
  }
  for (const code of functions.values()) compileFunction(code, functions);
  return functions;
}
