import { mayUseTopLayer } from './overlay/top-layer.js';

/** The app that an element is, or that drew it. */
function appAround(element: Element): Element | undefined {
  if (element.localName === 'nemo-app') return element;
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return host && appAround(host);
}

/** A key pressed inside an app is that app's. One pressed on the bare page is any trusted app's. */
function isMeantFor(element: Element, event: KeyboardEvent): boolean {
  const app = appAround(element);
  if (!app || event.composedPath().includes(app)) return true;
  return event.target === document.body && mayUseTopLayer(app);
}

/** Calls `run` on Ctrl or Cmd with `key`, until `signal` aborts. Of several listeners, one acts. */
export function onShortcut(
  element: Element,
  key: string,
  run: () => void,
  signal: AbortSignal,
): void {
  const listen = (event: KeyboardEvent): void => {
    const isPressed =
      event.key?.toLowerCase() === key && (event.ctrlKey || event.metaKey) && !event.altKey;
    if (!isPressed || event.defaultPrevented || !isMeantFor(element, event)) return;
    // On some layouts a comma needs Shift, but with a letter Shift makes another shortcut.
    if (event.shiftKey && /\w/.test(key)) return;
    if (!element.checkVisibility()) return;
    event.preventDefault();
    run();
  };
  document.addEventListener('keydown', listen, { signal });
}
