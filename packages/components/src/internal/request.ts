import { transportOf } from './transport.js';
import { defineWords } from './words.js';

const word = defineWords('request', { status: 'The server answered: {status}.' });

function parseBody(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // A page of HTML says nothing that could be shown.
    return /^\s*(<|$)/.test(text) ? undefined : text;
  }
}

/** Resolves to the reply, as JSON where it is JSON. The error for a refusal has it as `body`. */
export async function request(element: Element, url: string, init?: RequestInit): Promise<unknown> {
  const response = await transportOf(element).fetch(url, init);
  const body = parseBody(await response.text());
  if (response.ok) return body;
  const status = `${response.status} ${response.statusText}`.trim();
  throw Object.assign(new Error(word('status', { status })), { body });
}

/** A URL, which may be relative or have a query already, with more parameters. */
export function withQuery(url: string, parameters: URLSearchParams): string {
  const [address = ''] = url.split('#');
  return `${address}${address.includes('?') ? '&' : '?'}${parameters}`;
}
