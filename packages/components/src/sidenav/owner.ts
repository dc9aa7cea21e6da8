import { parentOf } from '../internal/composite.js';

/** The sidenav that an item or a group is in, as a child or drawn from its `items`. */
export function sidenavOf(element: Element): Element | null {
  let parent = parentOf(element);
  while (parent && !parent.matches('nemo-sidenav, nemo-app-sidenav')) parent = parentOf(parent);
  return parent;
}
