const scrollerCounts = new WeakMap<Element, number>();

/**
 * Lets an element that scrolls, and our elements around it, be shorter than their content.
 * Nothing else may, or long content would overlap what follows it. Returns the undoing.
 */
export function allowShrinking(scroller: Element): () => void {
  const chain: Element[] = [];
  for (let node: Element | null = scroller; node; node = node.parentElement) {
    if (!node.localName.startsWith('nemo-')) break;
    chain.push(node);
    if ((node as { height?: unknown }).height != null) break;
  }
  const count = (change: number): void => {
    for (const node of chain) {
      const total = (scrollerCounts.get(node) ?? 0) + change;
      scrollerCounts.set(node, total);
      node.toggleAttribute('data-shrinks', total > 0);
    }
  };
  count(1);
  return () => count(-1);
}
