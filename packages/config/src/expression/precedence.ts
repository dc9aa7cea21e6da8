import type { Expression } from './ast.js';
import type { Scanner } from './scanner.js';

/** Binary operators, loosest level first. Each level maps a spelling to its operator. */
export type OperatorLevels = readonly Readonly<Record<string, string>>[];

function takeOperator(scanner: Scanner, level: OperatorLevels[number]): string | undefined {
  const next = scanner.peek();
  for (const spelling in level) {
    if (spelling[0] !== next) continue;
    const taken = /\w/.test(spelling) ? scanner.takeWord(spelling) : scanner.take(spelling);
    if (taken) return level[spelling];
  }
  return undefined;
}

/** Parses left-associative binary operators between whatever `operand` reads. */
export function parseOperators(
  scanner: Scanner,
  levels: OperatorLevels,
  operand: () => Expression,
  loosest = 0,
): Expression {
  let left = operand();
  for (let level = levels.length - 1; level >= loosest; level--) {
    for (let operator; (operator = takeOperator(scanner, levels[level]!));) {
      const offset = scanner.offset - operator.length;
      scanner.deepen();
      const right = parseOperators(scanner, levels, operand, level + 1);
      left = { kind: 'binary', operator, left, right, offset };
    }
  }
  return left;
}
