import '../index.js';
import type { NemoApp } from '../index.js';

export { until } from '../../../components/src/testing/fixture.js';

const mounted: Element[] = [];
afterEach(() => mounted.splice(0).forEach((element) => element.remove()));

/** Shows a config in a box of the page, and waits until it is drawn. */
export async function mount(
  config: string | undefined,
  settings: Partial<NemoApp> = {},
  height?: number,
) {
  const app = Object.assign(document.createElement('nemo-app'), { config, ...settings });
  if (height) app.style.height = `${height}px`;
  const box = document.createElement('div');
  mounted.push(box);
  box.append(app);
  document.body.append(box);
  await app.ready;
  return app as NemoApp & { component(id: string): any };
}

export const layout = (inside: string, before = '') =>
  `<nemo>${before}<layout>${inside}</layout></nemo>`;

/** Waits for the store to tell its listeners, and for the elements to draw. */
export async function frame() {
  await new Promise(requestAnimationFrame);
  await new Promise((resolve) => setTimeout(resolve));
}

export function recordActions(app: NemoApp) {
  const actions: unknown[][] = [];
  app.addEventListener('nemo-action', ({ detail }) =>
    actions.push([detail.handler, detail.componentId, detail.data]),
  );
  return actions;
}
