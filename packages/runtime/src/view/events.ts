import { own, type Json } from '@nemo-web/config';
import { HEADER_ID, toText } from '@nemo-web/config/internal';
import type { Component } from './component.js';

/** These mean the same on an element as on anything inside it. */
const FROM_WITHIN = ['click', 'input'];

/** What a handler is told of an event. Scripts get text, as they do on the desktop. */
function dataOf(event: Event, name: string, element: HTMLElement): unknown {
  const { checked, value } = element as { checked?: unknown; value?: unknown };
  const reported = (event as CustomEvent<{ value?: unknown } | null>).detail?.value;
  const state = typeof checked === 'boolean' ? checked : name === 'click' ? undefined : value;
  const data = reported ?? (/^(click|change|input)$/.test(name) ? state : undefined) ?? name;
  return typeof data === 'object' ? data : toText(data);
}

/** A route speaks for its router, and a menu item for the header bar that holds it. */
function speakerOf({ id, node, parent }: Component): string {
  const isHeaderItem = node.type === 'menu_item' && parent?.id === HEADER_ID;
  return parent && (isHeaderItem || node.type === 'route') ? parent.id : id;
}

/** The DOM event behind a config's event name. */
const domEvent = ({ entry }: Component, name: string): string => own(entry?.events, name) ?? name;

export const isNumberField = ({ node }: Component): boolean =>
  node.type === 'input' && node.props.type === 'number';

/** A control publishes when the user changes it, a form when it is submitted, and anything else when it is pressed. */
function publishingEvents(component: Component): string[] {
  if (!component.node.publish) return [];
  if (component.node.type === 'form') return ['nemo-submit'];
  // Its arrows change a number with no Enter.
  if (isNumberField(component)) return ['nemo-submit', 'change'];
  return [domEvent(component, component.entry?.events?.change ? 'change' : 'click')];
}

/** Unlike a handler's data it keeps its type: a switch sends `true` and a slider a number. */
function payloadOf(event: Event, component: Component): Json {
  const candidates = [
    (event as CustomEvent<{ value?: Json } | null>).detail?.value,
    ...['checked', 'value', 'label'].map((name) => component.get(name)),
  ];
  return (candidates.find((value) => value != null) as Json | undefined) ?? component.id;
}

/** The DOM events that matter to a component. */
export function eventsOf(component: Component): string[] {
  const { node, entry } = component;
  const handled = Object.keys(node.handlers ?? {}).map((name) => domEvent(component, name));
  handled.push(...publishingEvents(component));
  if (!node.bindings) return handled;
  const isTwoWay = node.bindings.some((binding) => 'mode' in binding && binding.mode === 'two_way');
  return isTwoWay
    ? [...handled, ...Object.values(entry?.events ?? {}), 'input', 'change']
    : [...handled, 'nemo-retry'];
}

export function handleEvent(component: Component, event: Event): void {
  const { element, node, view } = component;
  if (event.target !== element && !FROM_WITHIN.includes(event.type)) return;
  // The store is up to date before any handler runs.
  component.writeBack();
  if (event.type === 'nemo-retry') view.app.sources?.refresh(view.sourceOf(node));
  if (publishingEvents(component).includes(event.type))
    view.app.sources?.publishFromControl(component, payloadOf(event, component), event);
  for (const [name, handler] of Object.entries(node.handlers ?? {})) {
    if (domEvent(component, name) !== event.type) continue;
    view.app.act({
      handler,
      componentId: speakerOf(component),
      data: dataOf(event, name, element!),
    });
  }
}
