import { ANONYMOUS_PREFIX, type NodeSpec } from '@nemo-web/config';

/** Positions move with every edit, and are no part of what a node is. */
export function fingerprint(value: unknown): string {
  return JSON.stringify(value ?? null, (key, item: unknown) =>
    key === 'at' && typeof item === 'object' ? undefined : item,
  );
}

export const isAnonymous = (node: NodeSpec): boolean => node.id.startsWith(ANONYMOUS_PREFIX);

/** Nodes of one kind can stand for each other: the element and its place in the tree are alike. */
export function kindOf({ type, error, repeat }: NodeSpec): string {
  return error || repeat ? type + JSON.stringify([error, repeat]) : type;
}

/**
 * For each new node, the old child that it continues. A node with an id is matched by it. One
 * without is matched to an unchanged one first, and then to the next of its kind.
 */
export function matchChildren<T extends { node: NodeSpec }>(
  old: readonly T[],
  nodes: readonly NodeSpec[],
): (T | undefined)[] {
  const matches = new Array<T | undefined>(nodes.length).fill(undefined);
  const free = new Set(old);
  const passes: ((node: NodeSpec) => string)[] = [
    (node) =>
      isAnonymous(node) ? fingerprint([node.props, node.bindings, node.handlers]) : node.id,
    (node) => (isAnonymous(node) ? '' : node.id),
  ];
  for (const keyOf of passes) {
    const waiting = new Map<string, T[]>();
    for (const child of [...free].reverse()) {
      const key = `${kindOf(child.node)} ${keyOf(child.node)}`;
      if (!waiting.get(key)?.push(child)) waiting.set(key, [child]);
    }
    nodes.forEach((node, index) => {
      if (matches[index] || free.size === 0) return;
      matches[index] = waiting.get(`${kindOf(node)} ${keyOf(node)}`)?.pop();
      free.delete(matches[index]!);
    });
  }
  return matches;
}
