import type { Json } from '@nemo-web/config';
import type { Component } from '../view/component.js';
import { isNumberField } from '../view/events.js';

/** The property of each control that shows a choice. Typed text is not among them: it is never undone. */
const CHOICES = new Map([
  ['switch', 'checked'],
  ['checkbox', 'checked'],
  ['toggle', 'checked'],
  ['slider', 'value'],
  ['select', 'value'],
  ['searchable_select', 'value'],
  ['radio', 'value'],
]);

const delivered = new WeakMap<Component, Json>();

/** What a control sends. Nothing for a field that breaks its own rules, which then says why. */
export function acceptedValue(control: Component, value: Json): Json | undefined {
  if (control.node.type !== 'input') return value;
  if (!(control.element as HTMLInputElement).checkValidity()) return undefined;
  if (!isNumberField(control)) return value;
  return value === '' ? undefined : Number(value);
}

export function markDelivered(control: Component, value: Json): void {
  delivered.set(control, value);
}

/** Puts back a choice that was not sent, so that a switch never says On of a fan that is off. */
export function undoChoice(control: Component): void {
  const { type, props, bindings } = control.node;
  const property = CHOICES.get(type);
  if (!property) return;
  if (bindings?.some(({ target }) => target === property)) control.refresh();
  else control.set(property, delivered.get(control) ?? props[property] ?? props.default_value);
}
