import type { Component } from './component.js';
import type { View } from './view.js';

interface Router extends HTMLElement {
  navigate(path: string): void;
  back(): void;
  forward(): void;
}

/** Whether the app is all that its page shows, so that the page's URL is its to use. */
export function isWholePage(host: HTMLElement): boolean {
  const others = [...(document.body?.children ?? [])].filter((child) => child !== host);
  return (
    host.parentNode === document.body &&
    others.every((other) => other.matches('script, noscript, template, link, style'))
  );
}

/** The router with this id, or the primary one: the first that says so, or else the first. */
function findRouter(view: View, id?: string): Component | undefined {
  const routers = view.components.filter(({ entry }) => entry?.tag === 'nemo-router');
  if (id !== undefined) return routers.find((router) => router.id === id);
  return routers.find(({ node }) => node.props.primary) ?? routers[0];
}

/** A router's element. One in a page that has yet to show is made early, so that it can be steered. */
export function routerElement(view: View, id?: string): Router | undefined {
  return findRouter(view, id)?.draw() as Router | undefined;
}

/** Publishes a router's place as `data.route.ID`, and gives the primary one the page's URL. */
export function connectRouter(router: Component): void {
  const { view, node, element } = router;
  const ownsPage = !view.app.sandbox && isWholePage(view.app.host);
  if (!node.props.history && router === findRouter(view) && ownsPage) router.set('history', 'hash');
  element!.addEventListener('nemo-navigate', (event) => {
    const { path, params } = (event as CustomEvent<{ path: string; params: object }>).detail;
    view.app.store.set(['data', 'route', router.id], { path, params });
  });
}
