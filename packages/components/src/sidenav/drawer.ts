import { pushDismissible } from '../internal/overlay/dismiss.js';
import { pushModal } from '../internal/overlay/modals.js';
import { mayUseTopLayer } from '../internal/overlay/top-layer.js';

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
  const isModal = mayUseTopLayer(dialog);
  if (isModal) {
    place(dialog, app);
    dialog.showModal();
  } else {
    dialog.show();
  }
  const leaveModals = isModal ? pushModal(dialog) : undefined;
  const leaveStack = pushDismissible({ inside: () => [dialog], dismiss: close });
  const listeners = new AbortController();
  const { signal } = listeners;

  function close(): void {
    if (signal.aborted) return;
    listeners.abort();
    leaveStack();
    dialog.close();
    leaveModals?.();
  }
  // The list fills the dialog, so only a click on the backdrop has the dialog as its target.
  dialog.addEventListener('click', (event) => event.target === dialog && close(), { signal });
  // A phone's Back gesture closes a dialog with no key press.
  dialog.addEventListener('cancel', close, { signal });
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
