import { emit } from './events.js';

/** How an element reaches a server. Both take a URL as it was written. */
export interface Transport {
  fetch(url: string, init?: RequestInit): Promise<Response>;
  openSocket(url: string): WebSocket;
}

const direct: Transport = {
  fetch: (url, init) => fetch(url, init),
  openSocket: (url) => new WebSocket(new URL(url, document.baseURI).href.replace(/^http/, 'ws')),
};

/** Fires `nemo-transport`, whose listeners may put their own in `detail.transport`. */
export function transportOf(element: Element): Transport {
  // Off the page, the ancestor that would have a say could not hear the question.
  if (!element.isConnected) throw new Error('The element is not on the page.');
  const detail: { transport?: Transport } = {};
  emit(element, 'nemo-transport', detail, { bubbles: true, composed: true });
  return detail.transport ?? direct;
}
