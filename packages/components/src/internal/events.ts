/**
 * Fires an event that stays on the element, and says whether no listener cancelled it.
 * Events about an element's own state must not bubble, or an ancestor of the same kind would
 * take them for its own.
 */
export function emit<Detail>(
  target: EventTarget,
  type: string,
  detail?: Detail,
  init?: EventInit,
): boolean {
  return target.dispatchEvent(new CustomEvent(type, { detail, ...init }));
}

/** Fires `change` or `input` as a native control does: both bubble, and `input` is composed. */
export function emitNative(target: EventTarget, type: 'change' | 'input'): void {
  target.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
}

/** Whether a key press belongs to an input method. Safari tells only by the key code. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}
