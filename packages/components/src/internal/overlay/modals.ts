const dialogs: HTMLDialogElement[] = [];

/** Fires `change` when the topmost modal dialog becomes another one, or none. */
export const modalChanges = new EventTarget();

/** The dialog outside which everything is inert, if one is open. */
export function topmostModal(): HTMLDialogElement | undefined {
  return dialogs.at(-1);
}

/** Records that a dialog is showing as a modal. Returns the removal. */
export function pushModal(dialog: HTMLDialogElement): () => void {
  dialogs.push(dialog);
  modalChanges.dispatchEvent(new Event('change'));
  return () => {
    dialogs.splice(dialogs.indexOf(dialog), 1);
    modalChanges.dispatchEvent(new Event('change'));
  };
}
