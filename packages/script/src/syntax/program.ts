import type { Source } from '../errors.js';
import { functionKey, type FunctionNode, type Node, type Program } from './ast.js';
import { Parser } from './parser.js';
import { block, declaration, statement, terminated } from './statements.js';

const TYPE_ALIASES = new Map([
  ['int', 'i64'],
  ['float', 'f64'],
]);

function functionDefinition(parser: Parser): FunctionNode {
  if (parser.isEval) parser.fail("'eval' cannot define a function");
  const isPrivate = parser.accept('private');
  parser.expect('fn');
  const { kind, at } = parser.token;
  let name = kind === 'string' ? parser.next().text : parser.name('the name of the function');
  let thisType: string | undefined;
  if (kind === 'string' || parser.symbol === '.') {
    parser.expect('.', 'after the type of this');
    thisType = TYPE_ALIASES.get(name) ?? name;
    name = parser.name('the name of the method');
  }
  parser.expect('(', 'before the parameters');
  const definition = parser.function({ name, at, isClosure: false }, ')', () => [block(parser)]);
  return Object.assign(definition, { isPrivate, thisType });
}

function exportVariable(parser: Parser): Node {
  parser.next();
  parser.program.main.dynamic = true;
  if (parser.symbol === 'let' || parser.symbol === 'const') return declaration(parser, true);
  const { at } = parser.token;
  const name = parser.name('the name of a variable');
  const alias = parser.accept('as') ? parser.name('a name to export it by') : name;
  return { kind: 'export', reference: parser.reference(name, at), alias, at };
}

/** Parses a whole script. The source that it returns is the one that offsets refer to. */
export function parse(source: Source, isEval = false): Program & { source: Source } {
  const parser = new Parser(source, isEval);
  const { main, functions } = parser.program;
  const defined = new Set<string>();
  while (parser.token.kind !== 'end') {
    if (parser.symbol === 'fn' || parser.symbol === 'private') {
      const definition = functionDefinition(parser);
      const { name, parameters, thisType, at } = definition;
      const key = functionKey(name, parameters.length, thisType);
      if (defined.has(key)) {
        parser.fail(`'${name}' is already defined with ${parameters.length} parameters`, at);
      }
      defined.add(key);
      functions.push(definition);
    } else if (!parser.accept(';')) {
      main.body.push(terminated(parser, parser.symbol === 'export' ? exportVariable : statement));
    }
  }
  return { ...parser.program, source: parser.source };
}
