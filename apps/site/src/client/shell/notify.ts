import { showToast } from '@nemo-web/components/toast';

export function notify(message: string, variant: 'success' | 'warning' = 'success'): void {
  showToast(document.body, { message, variant });
}

export function offerUndo(message: string, undo: () => void): void {
  const toast = showToast(document.body, { message, actionLabel: 'Undo' });
  toast.addEventListener('nemo-press', undo);
}

/** A page that is not served securely has no clipboard, and the viewer may refuse it. */
export async function copy(text: string, done: string, instead: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notify(done);
  } catch {
    notify(instead, 'warning');
  }
}
