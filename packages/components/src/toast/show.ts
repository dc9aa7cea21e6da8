import type { NemoToast } from './toast.js';

export type ToastOptions = Partial<
  Pick<NemoToast, 'title' | 'message' | 'variant' | 'duration' | 'actionLabel'>
>;

/** Shows a toast inside `root`, whose theme it takes. The element removes itself on closing. */
export function showToast(root: ParentNode, options: ToastOptions): NemoToast {
  const toast = document.createElement('nemo-toast');
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  Object.assign(toast, Object.fromEntries(given), { open: true });
  toast.addEventListener('nemo-close', () => toast.remove());
  root.append(toast);
  return toast;
}
