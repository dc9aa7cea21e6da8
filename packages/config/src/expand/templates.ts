import type { Element } from '../document/element.js';
import type { Expression } from '../expression/ast.js';
import type { Draft } from './draft.js';

export interface Template {
  body: Element;
  /** Set for a `.nemo` component, whose attributes are its variables: the defaults of its props. */
  props?: Map<string, Expression>;
  /** Attributes that the body uses as variables only, and that do not go on to its root. */
  consumed?: readonly string[];
}

/** A lone child is the body. Otherwise the `<template>` element is itself the body's root. */
export function templateOf(element: Element): Template {
  const attributes = new Map(element.attributes);
  attributes.delete('name');
  const [only, second] = element.children;
  const hasLoneChild =
    only && !second && attributes.size === 0 && !/^(slot|binding|vars)$/.test(only.name);
  return { body: hasLoneChild ? only : { ...element, name: 'component', attributes } };
}

/** The slots of an expanded body by name, with `''` for the unnamed one. The last of a name wins. */
export function findSlots(body: Draft, release: boolean): Map<string, Draft> {
  const slots = new Map<string, Draft>();
  const visit = (draft: Draft): void => {
    if (draft.receives !== undefined) slots.set(draft.receives, draft);
    if (release) draft.receives = undefined;
    draft.children.forEach(visit);
  };
  visit(body);
  return slots;
}
