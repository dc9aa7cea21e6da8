import { loaders } from './generated/loaders.js';

/** Fetches and defines one of our elements. Any other tag is left alone. */
export async function loadElement(tag: string): Promise<void> {
  if (Object.hasOwn(loaders, tag) && !customElements.get(tag)) await loaders[tag]!();
}

/** Loads each of our elements when its tag first appears in the page. One that fails stops no other. */
export function loadElementsOnSight(): void {
  const look = (): void => {
    const tags = Array.from(
      document.querySelectorAll(':not(:defined)'),
      ({ localName }) => localName,
    );
    for (const tag of new Set(tags)) loadElement(tag).catch(reportError);
  };
  new MutationObserver((records) => {
    const added = records.flatMap(({ addedNodes }) => [...addedNodes]);
    const isUndefined = (node: Node): boolean =>
      node instanceof Element &&
      (!node.matches(':defined') || node.querySelector(':not(:defined)') !== null);
    if (added.some(isUndefined)) look();
  }).observe(document, { childList: true, subtree: true });
  look();
}
