import type { Json } from '../spec.js';

/** An expression as plain JSON. `offset` is set only while compiling. */
export type Expression = (
  | { kind: 'literal'; value: Json }
  | { kind: 'name'; name: string }
  | { kind: 'index'; target: Expression; key: Expression }
  /** Applies `each`, in which the name `*` is the item, to every item of `target`. */
  | { kind: 'splat'; target: Expression; each: Expression }
  /** With `spread`, the last argument is a list of arguments. */
  | { kind: 'call'; name: string; items: Expression[]; spread?: boolean }
  | { kind: 'unary'; operator: '-' | '!'; operand: Expression }
  | { kind: 'binary'; operator: string; left: Expression; right: Expression }
  | { kind: 'conditional'; test: Expression; yes: Expression; no: Expression }
  | { kind: 'list'; items: Expression[] }
  /** Keys and values alternate. */
  | { kind: 'object'; items: Expression[] }
  /** The text of all items, joined. */
  | { kind: 'template'; items: Expression[] }
  | ForExpression
) & { offset?: number };

/** Makes a list, or an object if it has `resultKey`. */
export interface ForExpression {
  kind: 'for';
  item: string;
  index?: string;
  collection: Expression;
  result: Expression;
  resultKey?: Expression;
  filter?: Expression;
  /** Collects the results that share a key into a list. */
  group?: boolean;
}

export const SPLAT_ITEM = '*';

export function literal(value: Json): Expression {
  return { kind: 'literal', value };
}

const CHILD_KEYS = ['target', 'key', 'operand', 'left', 'right', 'test', 'yes', 'no', 'collection'];
/** The children that see the names which their parent binds. */
const INNER_KEYS = ['each', 'result', 'resultKey', 'filter'];

/** A copy with each direct child replaced. `bound` lists the names that this node gives the child. */
export function mapChildren(
  expression: Expression,
  map: (child: Expression, bound: string[]) => Expression,
): Expression {
  const { offset: _offset, ...copy } = expression as Record<string, unknown>;
  const bound =
    expression.kind === 'for' ? [expression.item, expression.index ?? ''] : [SPLAT_ITEM];
  for (const key of [...CHILD_KEYS, ...INNER_KEYS]) {
    if (copy[key]) copy[key] = map(copy[key] as Expression, INNER_KEYS.includes(key) ? bound : []);
  }
  if ('items' in expression) copy.items = expression.items.map((item) => map(item, []));
  return copy as Expression;
}

/** The keys of an expression that is only a path, such as `data.rows[0].name`. */
export function pathOf(expression: Expression): string[] | undefined {
  if (expression.kind === 'name') return [expression.name];
  if (expression.kind !== 'index' || expression.key.kind !== 'literal') return undefined;
  const path = pathOf(expression.target);
  path?.push(String(expression.key.value));
  return path;
}

/** Every path that an expression reads from outside itself. */
export function pathsRead(expression: Expression): string[][] {
  const paths: string[][] = [];
  const visit = (node: Expression, bound: string[]): Expression => {
    const path = pathOf(node);
    if (!path) mapChildren(node, (child, inner) => visit(child, [...bound, ...inner]));
    else if (!bound.includes(path[0]!)) paths.push(path);
    return node;
  };
  visit(expression, []);
  return paths;
}
