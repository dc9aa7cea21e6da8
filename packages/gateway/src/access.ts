import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';

export interface AccessOptions {
  /** Origins, such as `https://dash.example.com`, that may use the server beside its own. */
  allowOrigins?: readonly string[];
  /** Names by which the server is reached, beside IP addresses, `localhost` and those origins' hosts. */
  allowHosts?: readonly string[];
  /** A secret that each request must carry: as `?token=`, as a bearer token, or in the cookie. */
  token?: string;
}

export interface Refusal {
  status: 401 | 403;
  reason: string;
}

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

export function isLoopback(host: string | undefined): boolean {
  return /^(localhost|\[?::1\]?|(::ffff:)?127(\.\d{1,3}){3})$/i.test(host ?? '');
}

/** Decides, from its headers alone, whether a request or an upgrade may go further. */
export class Access {
  readonly #origins: Set<string>;
  readonly #hosts: Set<string>;
  readonly #token?: string;

  constructor({ allowOrigins = [], allowHosts = [], token }: AccessOptions = {}) {
    const origins = allowOrigins.map((origin) => new URL(origin));
    this.#origins = new Set(origins.map(({ origin }) => origin));
    this.#hosts = new Set([
      'localhost',
      ...allowHosts.map((host) => host.toLowerCase()),
      ...origins.map(({ hostname }) => hostname),
    ]);
    this.#token = token;
  }

  /** The `Set-Cookie` value that lets a browser in from now on. */
  get cookie(): string {
    return `${this.#cookieName}=${encodeURIComponent(this.#token ?? '')}; Path=/; HttpOnly; SameSite=Lax; Max-Age=31536000`;
  }

  /** Cookies ignore ports, so two servers on one host need different names. */
  get #cookieName(): string {
    return `nemo-${digest(this.#token ?? '').toString('hex', 0, 4)}`;
  }

  /** Whether `origin` is another site that was let in, and so needs CORS headers. */
  isListed(origin: string | undefined): origin is string {
    return origin !== undefined && this.#origins.has(origin);
  }

  check(request: IncomingMessage): Refusal | undefined {
    const { host = '', origin } = request.headers;
    // A stranger can point a name at this server (DNS rebinding), but cannot own its address.
    const name =
      /^(?:\[([\da-f:.]+)\]|([\w.-]+))(?::\d+)?$/i
        .exec(host)
        ?.slice(1)
        .find(Boolean)
        ?.toLowerCase() ?? '';
    const isOwnAddress =
      isIP(name) !== 0 &&
      (isLoopback(name) || !isLoopback(request.socket.localAddress) || this.#token !== undefined);
    if (!isOwnAddress && !this.#hosts.has(name))
      return { status: 403, reason: 'This host name is not allowed. Add it with --allow-origin.' };

    const isOwnOrigin = origin === `http://${host}` || origin === `https://${host}`;
    if (origin !== undefined && !isOwnOrigin && !this.isListed(origin)) {
      return { status: 403, reason: 'This origin is not allowed. Add it with --allow-origin.' };
    }
    if (
      this.#token === undefined ||
      this.#tokensOf(request).some((given) => timingSafeEqual(digest(given), digest(this.#token!)))
    )
      return undefined;
    return { status: 401, reason: 'A token is needed. Open the address that the server printed.' };
  }

  #tokensOf({ url = '', headers }: IncomingMessage): string[] {
    const cookies = new URLSearchParams(
      (headers.cookie ?? '').replaceAll('&', '%26').replace(/;\s*/g, '&'),
    );
    const query = new URLSearchParams(url.split('?')[1]);
    const bearer = /^Bearer (.+)$/i.exec(headers.authorization ?? '')?.[1];
    return [query.get('token'), bearer, cookies.get(this.#cookieName)].filter(
      (token) => token != null,
    );
  }
}
