const rootHasLabel = new Map<Node, boolean>();

/**
 * Whether there is any `<label>` in the control's tree. Asking each control for its labels would
 * search the whole page each time, so one answer serves all that render together.
 */
export function mayHaveLabel(control: Element): boolean {
  const root = control.getRootNode() as ParentNode;
  if (rootHasLabel.size === 0) queueMicrotask(() => rootHasLabel.clear());
  if (!rootHasLabel.has(root)) rootHasLabel.set(root, root.querySelector('label') !== null);
  return rootHasLabel.get(root)!;
}

/** What labels say, without the options of a control that they wrap. */
export function labelText(labels: NodeList): string | undefined {
  const nodes = [...labels].flatMap((label) => [...label.childNodes]);
  const spoken = nodes.filter((node) => !(node instanceof Comment || 'validity' in node));
  const text = spoken.map((node) => node.textContent).join('');
  return text.trim() || undefined;
}
