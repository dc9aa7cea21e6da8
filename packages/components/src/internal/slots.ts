/** Whether the element has content for a named slot or, with no name, for its default slot. */
export function hasSlotted(host: Element, name = ''): boolean {
  for (let node = host.firstChild; node; node = node.nextSibling) {
    if (node instanceof Element && node.slot === name) return true;
    if (!name && node instanceof Text && node.data.trim()) return true;
  }
  return false;
}
