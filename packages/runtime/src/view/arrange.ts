/** Moves without resetting focus and scroll, in browsers that can. */
function move(parent: Element, element: Element, before: Node | null): void {
  const { moveBefore } = parent as { moveBefore?: (node: Node, before: Node | null) => void };
  if (moveBefore && element.isConnected && parent.isConnected)
    moveBefore.call(parent, element, before);
  else parent.insertBefore(element, before);
}

/** Puts `elements` in `parent` in this order. Children that are not among them stay as they are. */
export function arrange(parent: Element, elements: readonly Element[]): void {
  if (!parent.firstChild) {
    for (const element of elements) move(parent, element, null);
    return;
  }
  const wanted = new Set(elements);
  let cursor = parent.firstElementChild;
  for (const element of elements) {
    while (cursor && !wanted.has(cursor)) cursor = cursor.nextElementSibling;
    if (element === cursor) cursor = cursor.nextElementSibling;
    else move(parent, element, cursor);
  }
}
