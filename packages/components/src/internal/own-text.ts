/** The text written inside an element, less the indent and blank ends that the page gave it. */
export function ownText(element: Element): string {
  const lines = (element.textContent ?? '').trimEnd().split('\n');
  const first = lines.findIndex((line) => line.trim());
  const indent = lines.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
    Infinity,
  );
  return lines
    .slice(first)
    .map((line) => line.slice(indent))
    .join('\n');
}

/** What `ChildrenController` must watch for `ownText`. */
export const textChanges: MutationObserverInit = { characterData: true, subtree: true };
