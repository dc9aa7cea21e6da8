import { pushDismissible } from '../internal/overlay/dismiss.js';
import { pushModal } from '../internal/overlay/modals.js';

/** Less height than this is no use for a list, so a short app's drawer takes the whole window's. */
const LEAST_HEIGHT = 320;

/** Puts a drawer along the starting edge of an app, which may be only a part of the page. */
function place(dialog: HTMLDialogElement, app: Element): void {
  const box = app.getBoundingClientRect();
  const { clientWidth } = document.documentElement;
  const top = Math.max(0, box.top);
  const height = Math.min(innerHeight, box.bottom) - top;
  const start = Math.max(0, dialog.matches(':dir(rtl)') ? clientWidth - box.right : box.left);
  const fits = height >= LEAST_HEIGHT;
  dialog.style.setProperty('inset-inline', `${start}px auto`);
  dialog.style.setProperty('top', fits ? `${top}px` : '0');
  dialog.style.setProperty('height', fits ? `${height}px` : '100%');
}

/** Shows the drawer until it is dismissed, or until the function that this returns is called. */
export function openDrawer(dialog: HTMLDialogElement, app: Element): () => void {
  place(dialog, app);
  dialog.showModal();
  const removals = [
    pushModal(dialog),
    // A press on the backdrop has the dialog as its target, so only what is in it is inside.
    pushDismissible({ inside: () => [dialog.firstElementChild], dismiss: close }),
  ];
  function close(): void {
    for (const remove of removals.splice(0)) remove();
    dialog.oncancel = null;
    dialog.close();
  }
  // A phone's Back gesture closes a dialog with no key press.
  dialog.oncancel = close;
  return close;
}

/** The element whose width is the app's: the shell, or the outermost of our elements around. */
export function appAround(element: Element): Element {
  const shell = element.closest('nemo-app-shell');
  if (shell) return shell;
  let app = element.parentElement ?? (element.getRootNode() as ShadowRoot).host;
  while (app.parentElement?.localName.startsWith('nemo-')) app = app.parentElement;
  return app;
}
