import type { Element } from '../document/element.js';
import type { Expression } from '../expression/ast.js';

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
