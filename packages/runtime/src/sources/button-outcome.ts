import { readReply } from '@nemo-web/components/internal/form-reply';
import { showToast } from '@nemo-web/components/toast';
import type { Json } from '@nemo-web/config';
import { isObject, toText } from '@nemo-web/config/internal';
import type { Component } from '../view/component.js';

/** How long a button keeps the mark of how it ended. */
const MARK_TIME = 3000;

const unmarkers = new WeakMap<Component, () => void>();

function mark(button: Component, icon: string): void {
  unmarkers.get(button)?.();
  const own = button.get('icon');
  const unmark = (): void => {
    clearTimeout(timer);
    unmarkers.delete(button);
    if (button.get('icon') === icon) button.set('icon', own);
  };
  const timer = setTimeout(unmark, MARK_TIME);
  unmarkers.set(button, unmark);
  button.set('icon', icon);
}

/** Shows that a button's value arrived. Only the answer to a request is worth a toast. */
export function showSuccess(control: Component, reply: Json, isRequest: boolean): void {
  mark(control, 'check');
  if (!isRequest) return;
  const message = (isObject(reply) && readReply(reply).message) || 'Done';
  const title = toText(control.get('label'));
  showToast(control.view.app.frame, { title, message, variant: 'success' });
}

/** Shows why a control's value did not arrive, in the server's words if it gave any. */
export function showFailure(control: Component, cause: string, body: unknown): void {
  if (control.node.type === 'button') mark(control, 'circle-alert');
  const { message } = readReply(body);
  const title = message ? cause : 'Not sent';
  showToast(control.view.app.frame, { title, message: message ?? cause, variant: 'error' });
}
