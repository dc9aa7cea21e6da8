import { Dict, List } from '../values/containers.js';
import { parseInteger, toInt } from '../values/integers.js';
import { Float, isInt, Range, type Value } from '../values/value.js';
import { literal, type Node } from './ast.js';
import type { Parser } from './parser.js';

export function number(parser: Parser, sign: '' | '-', at: number): Node {
  const written = parser.next().text;
  const text = written.replaceAll('_', '');
  if (!/^0[xob]/i.test(text)) {
    // A whole number too large for an integer is a float.
    return literal(parseInteger(sign + text) ?? new Float(Number(sign + text)), at);
  }
  // These spell out all 64 bits, the sign bit among them.
  if (Number.isNaN(Number(text)) || BigInt(text) >> 64n) {
    parser.fail(`'${written}' is not a 64-bit number`, at);
  }
  return literal(toInt(sign ? -BigInt(text) : BigInt(text)), at);
}

/** The value of an expression that is written out in full, as a `switch` case must be. */
export function constantValue(node: Node): Value | undefined {
  if (node.kind === 'literal') return node.value;
  if (node.kind === 'array' || node.kind === 'map') {
    const items = node.items.map(constantValue);
    if (!items.every((item) => item !== undefined)) return undefined;
    if (node.kind !== 'map') return new List(items);
    return Dict.from(node.keys.map((key, index) => [key, items[index] as Value]));
  }
  if (node.kind === 'binary' && node.operator.startsWith('..')) {
    const start = constantValue(node.left);
    const end = constantValue(node.right);
    if (isInt(start) && isInt(end)) return new Range(start, end, node.operator === '..=');
  }
  return undefined;
}

/** Refuses an index that can be seen not to suit what it is applied to, as in `[1]["a"]`. */
export function checkIndex(parser: Parser, target: Node, index: Node): void {
  const shape = (node: Node): string | undefined => {
    if (node.kind === 'template') return 'string';
    if (node.kind === 'binary' && ['&&', '||'].includes(node.operator)) return 'boolean';
    if (node.kind === 'literal') return isInt(node.value) ? 'int' : typeof node.value;
    return node.kind === 'array' || node.kind === 'map' ? node.kind : undefined;
  };
  const targetShape = shape(target);
  const indexShape = shape(index);
  if (targetShape === 'object' || targetShape === 'boolean') {
    parser.fail('Only an array, a map, a string or an integer can be indexed', target.at);
  }
  const needed = targetShape === 'map' ? 'string' : 'int';
  if (targetShape && indexShape && indexShape !== needed) {
    parser.fail(`This index must be of type ${needed}`, index.at);
  }
}
