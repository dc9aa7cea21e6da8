import { unescape } from 'node:querystring';

const MOST_REDIRECTS = 20;
const REDIRECTS = [301, 302, 303, 307, 308];
/** The headers that are no secret, and so may go wherever a server points. */
const PUBLIC_HEADERS = /^(accept(-language)?|content-type|user-agent|last-event-id)$/;

/** The login in a URL as `Basic` authentication sends it. Empty if there is none. */
export function basicLogin({ username, password }: URL): string {
  if (!username && !password) return '';
  return Buffer.from(unescape(`${username}:${password}`)).toString('base64');
}

/** The same origin, or its upgrade to HTTPS. */
const isSameServer = (from: URL, to: URL): boolean =>
  from.host === to.host && (from.protocol === to.protocol || to.protocol === 'https:');

/**
 * `fetch` for a server that holds secrets. It takes a login in the URL, and follows redirects itself,
 * because `fetch` would hand a header such as `X-API-Key` to any origin.
 */
export async function nodeFetch(url: string, init: RequestInit = {}): Promise<Response> {
  let address = new URL(url);
  let { method = 'GET', body } = init;
  let headers = new Headers(init.headers);
  const login = basicLogin(address);
  if (login) headers.set('authorization', `Basic ${login}`);

  for (let count = 0; count <= MOST_REDIRECTS; count++) {
    address.username = address.password = '';
    const response = await fetch(address, { ...init, method, body, headers, redirect: 'manual' });
    const { status } = response;
    const location = response.headers.get('location');
    if (!REDIRECTS.includes(status) || location === null) return response;
    await response.body?.cancel();

    // A header comes as bytes, which in an address are UTF-8.
    const next = new URL(Buffer.from(location, 'latin1').toString(), address);
    if (!/^https?:$/.test(next.protocol))
      throw new Error('The server redirects to an address that is not HTTP.');
    if (!isSameServer(address, next))
      headers = new Headers([...headers].filter(([name]) => PUBLIC_HEADERS.test(name)));
    if (status === 303 ? method !== 'HEAD' : status < 303 && method === 'POST') {
      [method, body] = ['GET', undefined];
      headers.delete('content-type');
    }
    address = next;
  }
  throw new Error(`The request passed the limit of ${MOST_REDIRECTS} redirects.`);
}
