/** Helpers for the tests of the windowed elements. */

export const all = (host: Element, selector: string): HTMLElement[] => [
  ...host.shadowRoot!.querySelectorAll<HTMLElement>(selector),
];

export const texts = (host: Element, selector: string): string[] =>
  all(host, selector).map((node) => node.textContent.trim().replace(/\s+/g, ' '));

export const viewportOf = (host: Element): HTMLElement => all(host, '.viewport')[0]!;

/** The node that the keyboard's cursor is on. */
export const currentOf = (host: Element): HTMLElement =>
  host.shadowRoot!.getElementById(viewportOf(host).getAttribute('aria-activedescendant')!)!;

/** Waits until observers have reported and the page has been painted. */
export async function painted(): Promise<void> {
  await new Promise(requestAnimationFrame);
  await new Promise(requestAnimationFrame);
}

/** Sets properties and waits until they are on screen. */
export async function update(host: any, properties: object): Promise<void> {
  await Object.assign(host, properties).updateComplete;
  await painted();
}

export async function scrollTo(host: Element, position: ScrollToOptions): Promise<void> {
  await painted();
  viewportOf(host).scrollTo(position);
  await painted();
}

/** Whether all of a node's height is inside the viewport. */
export function isInView(host: Element, node: Element): boolean {
  const [outer, inner] = [viewportOf(host), node].map((each) => each.getBoundingClientRect());
  return inner!.top >= outer!.top - 1 && inner!.bottom <= outer!.bottom + 1;
}
