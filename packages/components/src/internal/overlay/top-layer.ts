/**
 * Whether an element's overlays may use the top layer. An ancestor that must keep its content
 * inside its box says no with `--nemo-overlays: contained`, and clips with `contain: paint`.
 */
export function mayUseTopLayer(element: Element): boolean {
  return getComputedStyle(element).getPropertyValue('--nemo-overlays').trim() !== 'contained';
}

/** Lifts a node over everything else, and over whatever was lifted before it. */
export function raise(node: HTMLElement): void {
  lower(node);
  if (!node.isConnected || !mayUseTopLayer(node)) return;
  node.popover = 'manual';
  node.showPopover();
}

/** Takes a node out of the top layer. */
export function lower(node: HTMLElement): void {
  node.popover = null;
}
