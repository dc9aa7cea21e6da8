/* Names that reach into a module, such as `tools::LIMIT` and `tools::save()`. */
import { fail } from '../errors.js';
import { notFound } from '../library/library.js';
import { functionKey } from '../syntax/ast.js';
import { Dict, List, share } from '../values/containers.js';
import { Pointer, type Value } from '../values/value.js';
import { builtInCode } from './code.js';
import { callFrame, Cell, Frame, Module } from './frame.js';

export function moduleNotFound(module: string): never {
  fail('ErrorModuleNotFound', `Module not found: ${module}`, { module });
}

/** A frame that runs a module's top level, and whose result is the module. */
export function moduleFrame(topLevel: Frame, onLoaded: () => void): Frame {
  const { module } = topLevel;
  const finish = (): Module => {
    onLoaded();
    return module;
  };
  return new Frame(builtInCode([() => topLevel, finish]), module);
}

function variableNotFound(variable: string): never {
  fail('ErrorVariableNotFound', `Variable not found: ${variable}`, { variable });
}

/** A variable in reach by name. A function's bare name is a pointer to it. */
export function findVariable(frame: Frame, name: string): Cell {
  const cell = frame.find(name, Cell);
  if (cell) return cell;
  for (const { definition } of frame.module.functions.values()) {
    if (definition!.name === name) return new Cell(new Pointer(name, frame.module), true);
  }
  variableNotFound(name);
}

/** A function sees its own imports, its script's, and those of whatever called it. */
function findModule(frame: Frame, [first, ...rest]: readonly string[]): Module | undefined {
  let module: Module | undefined;
  for (let caller: Frame | undefined = frame; caller && !module; caller = caller.caller) {
    module = caller.find(first!, Module) ?? caller.module.imports.get(first!);
  }
  if (!module) moduleNotFound(first!);
  return rest.reduce<Module | undefined>((outer, name) => outer?.imports.get(name), module);
}

export function qualifiedVariable(frame: Frame, modules: readonly string[], name: string): Cell {
  const isGlobal = modules.join() === 'global' && !frame.module.imports.has('global');
  const value = isGlobal
    ? frame.module.constants.get(name)
    : findModule(frame, modules)?.exports.get(name)?.value;
  if (value === undefined) variableNotFound([...modules, name].join('::'));
  return new Cell(share(value), true);
}

export function callQualified(
  frame: Frame,
  modules: readonly string[],
  name: string,
  args: Value[],
): Frame {
  const module = findModule(frame, modules);
  const code = module?.functions.get(functionKey(name, args.length));
  if (!module || !code || code.definition!.isPrivate) notFound([...modules, name].join('::'), args);
  return callFrame(code, module, args);
}

/** What `get_fn_metadata_list` returns, for a script and all that it has imported. */
export function describeFunctions(module: Module, namespace = ''): Dict[] {
  const own = [...module.functions.values()].map(({ definition }) => {
    const { name, isPrivate, parameters, thisType } = definition!;
    return Dict.from(
      Object.entries({
        ...(namespace && { namespace }),
        ...(thisType && { this_type: thisType }),
        name,
        access: isPrivate ? 'private' : 'public',
        is_anonymous: false,
        params: new List(parameters.map((parameter) => parameter.name)),
      }),
    );
  });
  const imported = [...module.imports].flatMap(([alias, inner]) =>
    describeFunctions(inner, namespace ? `${namespace}::${alias}` : alias),
  );
  return [...own, ...imported];
}
