import { isComposing } from '../events.js';

export type DismissReason = 'escape' | 'outside';

/** An open overlay. */
export interface Dismissible {
  /** The nodes on which a press is not outside. */
  inside(): (Element | null | undefined)[];
  dismiss(reason: DismissReason): void;
}

const stack: Dismissible[] = [];

function onKeyDown(event: KeyboardEvent): void {
  if (event.key !== 'Escape' || event.defaultPrevented || isComposing(event)) return;
  // Keeps a native dialog underneath from closing on the same press.
  event.preventDefault();
  stack.at(-1)?.dismiss('escape');
}

function onPointerDown(event: PointerEvent): void {
  const top = stack.at(-1);
  const path = event.composedPath();
  if (!top?.inside().some((node) => node && path.includes(node))) top?.dismiss('outside');
}

/**
 * Puts an overlay on top of the one stack. Escape and a press outside go to the topmost alone;
 * a control inside keeps Escape for itself with `preventDefault`. Returns the removal.
 */
export function pushDismissible(overlay: Dismissible): () => void {
  stack.push(overlay);
  document.addEventListener('keydown', onKeyDown);
  document.addEventListener('pointerdown', onPointerDown, true);
  return () => {
    if (stack.includes(overlay)) stack.splice(stack.indexOf(overlay), 1);
    if (stack.length > 0) return;
    document.removeEventListener('keydown', onKeyDown);
    document.removeEventListener('pointerdown', onPointerDown, true);
  };
}
