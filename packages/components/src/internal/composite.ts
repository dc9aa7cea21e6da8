/** For elements whose children are their items: tabs, panes, pages and the like. */
import { LitElement, type ReactiveElement } from 'lit';

/** Shadow root options for an element that places its children itself, with `assignSlot`. */
export const manualSlots: ShadowRootInit = {
  ...LitElement.shadowRootOptions,
  slotAssignment: 'manual',
};

/** Shows these children, and no others, in the slot of this name (`''` for the default slot). */
export function assignSlot(host: Element, name: string, nodes: (Element | Text)[]): void {
  const selector = name ? `slot[name="${name}"]` : 'slot:not([name])';
  const slot = host.shadowRoot?.querySelector<HTMLSlotElement>(selector);
  const before = slot?.assignedNodes() ?? [];
  if (before.length !== nodes.length || nodes.some((node, index) => node !== before[index])) {
    slot?.assign(...nodes);
  }
}

/** Redraws an element that draws from one of its items, because that item has changed. */
export function redraw(owner: Element | null | undefined): void {
  (owner as Partial<ReactiveElement> | null | undefined)?.requestUpdate?.();
}

/** The element around this one, also when it is drawn in that element's shadow root. */
export function parentOf(element: Element): Element | null {
  return element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host ?? null;
}

/** Whether an item is hidden, by `hidden` or by the common property `visible`. */
export function isHidden(item: Element): boolean {
  const { hidden, visible } = item as { hidden?: unknown; visible?: unknown };
  return Boolean(hidden) || (visible !== undefined && (!visible || visible === 'false'));
}

/** Where a key leads among `count` items in a ring, or `undefined` if it is not one for moving. */
export function stepIndex(
  key: string,
  [previousKey, nextKey]: readonly [string, string],
  index: number,
  count: number,
): number | undefined {
  if (key === 'Home') return 0;
  if (key === 'End') return count - 1;
  if (key === nextKey) return (index + 1) % count;
  return key === previousKey ? (Math.max(index, 0) + count - 1) % count : undefined;
}
