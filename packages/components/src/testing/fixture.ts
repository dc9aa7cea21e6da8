import { executeServerCommand } from '@web/test-runner-commands';
import { render, type TemplateResult } from 'lit';

const containers: HTMLElement[] = [];

// Firefox may load a test's page without the focus, and then fires no focus or change events.
beforeEach(async () => {
  if (document.hasFocus() || !navigator.userAgent.includes('Firefox')) return;
  await executeServerCommand('focus-page');
  await until(() => document.hasFocus());
});

afterEach(() => {
  for (const container of containers.splice(0)) container.remove();
});

/** Every element under a root, those in shadow roots included. */
export function deepElements(root: ParentNode): Element[] {
  const own = root instanceof Element && root.shadowRoot ? deepElements(root.shadowRoot) : [];
  const descendants = [...root.querySelectorAll('*')].flatMap((element) =>
    element.shadowRoot ? [element, ...deepElements(element.shadowRoot)] : [element],
  );
  return [...own, ...descendants];
}

/** Waits until an element, and all that it holds or draws, has finished updating. */
export async function settle(root: Element = document.body): Promise<void> {
  let before = -1;
  for (;;) {
    const elements = [root, ...deepElements(root)] as any[];
    const isPending = elements.some((element) => element.isUpdatePending && element.isConnected);
    if (elements.length === before && !isPending) return;
    before = elements.length;
    await Promise.all(elements.map((element) => element.isConnected && element.updateComplete));
  }
}

/** Draws a template on the page until the test ends, and returns its first element, settled. */
export async function fixture<T extends Element = HTMLElement>(
  template: TemplateResult,
): Promise<T> {
  const container = document.body.appendChild(document.createElement('div'));
  containers.push(container);
  render(template, container);
  await settle(container);
  return container.firstElementChild as T;
}

/** Polls until the condition gives something truthy, and returns that. */
export async function until<T>(condition: () => T | Promise<T>): Promise<NonNullable<T>> {
  const deadline = performance.now() + 30_000;
  for (;;) {
    const result = await condition();
    if (result) return result;
    if (performance.now() > deadline) throw new Error(`Never came true: ${condition}`);
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}

/** The node in an element's shadow root that has this part name. */
export function part<T extends Element = HTMLElement>(host: Element, name: string): T {
  return host.shadowRoot!.querySelector<T>(`[part~="${name}"]`)!;
}

/** A list that fills with the events of one type as they reach the target. */
export function record<T extends Event = CustomEvent>(target: EventTarget, type: string): T[] {
  const events: T[] = [];
  target.addEventListener(type, (event) => events.push(event as T));
  return events;
}

/** The focused node, however deep in shadow roots. */
export function focused(): Element | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}
