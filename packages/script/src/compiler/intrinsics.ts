/* Functions that need to see the script that calls them. */
import { fail, ScriptError } from '../errors.js';
import { spend } from '../limits.js';
import { expectInt, expectText } from '../machine/access.js';
import { callPointer, expectPointer, findFunction } from '../machine/calls.js';
import { Code } from '../machine/code.js';
import { Cell, Frame } from '../machine/frame.js';
import { describeFunctions } from '../machine/modules.js';
import { functionKey, type NodeOf } from '../syntax/ast.js';
import { parse } from '../syntax/program.js';
import { isIdentifier, isKeyword } from '../syntax/words.js';
import { List } from '../values/containers.js';
import { Pointer, type Value } from '../values/value.js';
import type { Builder } from './builder.js';
import { compileFunction } from './functions.js';

type Intrinsic = (frame: Frame, args: Value[]) => unknown;

/** Parsing and compiling one character takes about this many steps. */
const STEPS_TO_COMPILE = 200;

/** Runs text among the caller's variables, to which it may add. */
function evaluate(frame: Frame, text: string, isTopLevel: boolean): Frame {
  spend((text.length + 10) * STEPS_TO_COMPILE);
  let program;
  try {
    program = parse({ name: 'eval', text }, true);
  } catch (error) {
    // A syntax error in the text is the failure of a call, which the script can catch.
    if (error instanceof ScriptError)
      Object.assign(error, { kind: 'ErrorInFunctionCall', line: 0 });
    throw error;
  }
  const code = new Code({ ...program.main, name: 'eval' }, program.source);
  compileFunction(code, frame.module.functions, { dynamic: true, isTopLevel });
  const inner = new Frame(code, frame.module);
  inner.scope = frame.scope;
  inner.self = frame.self;
  inner.onExit = () => (frame.scope = inner.scope);
  return inner;
}

const makePointer: Intrinsic = (frame, [value]) => {
  const name = expectText(value as Value);
  if (isKeyword(name)) fail('Parse', `'${name}' is a reserved word, not a function`);
  if (!isIdentifier(name)) fail('ErrorFunctionNotFound', `Function not found: ${name}`);
  return new Pointer(name, frame.module);
};

const isFunctionDefined: Intrinsic = (frame, args) => {
  const arity = Number(expectInt(args.pop() as Value));
  const name = expectText(args.pop() as Value);
  const thisType = args.length > 0 ? expectText(args[0] as Value) : '';
  return !!findFunction(frame, functionKey(name, arity, thisType));
};

const listFunctions: Intrinsic = (frame, [name, arity]) => {
  const matching = describeFunctions(frame.module).filter(
    (entry) =>
      (name === undefined || entry.get('name') === name) &&
      (arity === undefined || (entry.get('params') as List).items.length === arity),
  );
  return new List(matching);
};

export function intrinsic(builder: Builder, node: NodeOf<'call'>): Intrinsic | undefined {
  const { name, sharesScope } = node;
  const count = node.args.length;
  const isTopLevel = builder.depth === 0;
  if (name === 'call' && count > 0) {
    return (frame, [pointer, ...args]) => {
      const result = callPointer(frame, expectPointer(pointer), args);
      if (sharesScope && result instanceof Frame) result.scope = frame.scope;
      return result;
    };
  }
  if (name === 'is_def_fn' && (count === 2 || count === 3)) return isFunctionDefined;
  if (name === 'get_fn_metadata_list' && count <= 2) return listFunctions;
  if (count !== 1) return undefined;
  if (name === 'eval') return (frame, [text]) => evaluate(frame, expectText(text!), isTopLevel);
  if (name === 'is_def_var') return (frame, [text]) => !!frame.find(expectText(text!), Cell);
  return name === 'Fn' ? makePointer : undefined;
}
