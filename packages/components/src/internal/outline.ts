/** A hierarchy laid out as rows, which is what the tree and the data view both draw. */
import type { Steps } from './sliced-task.js';

export interface OutlineRow<Node> {
  node: Node;
  parent?: OutlineRow<Node>;
  /** Counted from 1, as are `position` among the shown siblings and `aria-level`. */
  level: number;
  position: number;
  /** How many children are shown. The rows at the top share a parent that is not itself a row. */
  size: number;
  /** Undefined for a row that cannot be expanded. */
  expanded?: boolean;
}

export interface OutlineSource<Node> {
  /** Whether it can be expanded. */
  isBranch(node: Node): boolean;
  childrenOf(node: Node): readonly Node[];
  /** What makes two branches the same thing, so that a loop in the data ends. */
  identityOf(node: Node): unknown;
  /** Under a filter this gives only the reader's own choice, if any. */
  isExpanded(node: Node, level: number): boolean | undefined;
  /** When present, only the nodes that match and their ancestors are kept. */
  matches?: (node: Node) => boolean;
}

interface Visit<Node> {
  row: OutlineRow<Node>;
  /** The index of the row. */
  at: number;
  children: readonly Node[];
  next: number;
  isFiltering: boolean;
}

/** Lists the rows to show, depth first, without recursion. */
export function* flattenOutline<Node>(
  roots: readonly Node[],
  source: OutlineSource<Node>,
  nodesPerStep: number,
): Steps<OutlineRow<Node>[]> {
  const rows: OutlineRow<Node>[] = [];
  const top = { level: 0, position: 1, size: 0 } as OutlineRow<Node>;
  const path: Visit<Node>[] = [
    { row: top, at: -1, children: roots, next: 0, isFiltering: Boolean(source.matches) },
  ];
  const ancestors = new Set<unknown>();

  function enter(node: Node, { row: parent, isFiltering }: Visit<Node>): void {
    const isBranch = source.isBranch(node) && !ancestors.has(source.identityOf(node));
    const matched = isFiltering && source.matches!(node);
    if (isFiltering && !matched && !isBranch) return;

    const level = parent.level + 1;
    const chosen = isBranch ? source.isExpanded(node, level) : undefined;
    const expanded = isBranch ? Boolean(chosen) : undefined;
    const row = { node, parent, level, position: ++parent.size, size: 0, expanded };
    rows.push(row);
    if (!isBranch || !(isFiltering || expanded)) return;

    ancestors.add(source.identityOf(node));
    path.push({
      row,
      at: rows.length - 1,
      children: source.childrenOf(node),
      next: 0,
      // Opening a branch that matches shows all that is in it.
      isFiltering: isFiltering && !(matched && expanded),
    });
  }

  function leave({ row, at, isFiltering }: Visit<Node>): void {
    if (row === top) return;
    ancestors.delete(source.identityOf(row.node));
    if (!isFiltering) return;
    if (row.size > 0) {
      row.expanded = source.isExpanded(row.node, row.level) ?? true;
      if (!row.expanded) rows.length = at + 1;
    } else if (!source.matches!(row.node)) {
      rows.pop();
      row.parent!.size--;
    }
  }

  function walk(): void {
    for (let left = nodesPerStep; left > 0 && path.length > 0; left--) {
      const visit = path[path.length - 1]!;
      if (visit.next < visit.children.length) enter(visit.children[visit.next++]!, visit);
      else leave(path.pop()!);
    }
  }

  for (walk(); path.length > 0; walk()) yield;
  return rows;
}
