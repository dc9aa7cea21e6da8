import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { SPEC_VERSION, type AppSpec, type Diagnostic } from '@nemo-web/config';
import { HEARTBEAT_INTERVAL, PROTOCOL } from '@nemo-web/sources/internal/wire';
import { WebSocketServer } from 'ws';
import type { LoadedApp } from './load-app.js';
import { Upstreams } from './upstreams.js';
import { Viewer } from './viewer.js';

/** What a viewer asks for: to read a source or the app itself (no `name`), or to publish to a sink. */
export interface Attempt {
  request: IncomingMessage;
  action: 'read' | 'act';
  name?: string;
}

export interface GatewayOptions {
  /** Decides who may read and who may act. A hook that throws refuses. */
  authorize?(attempt: Attempt): boolean | Promise<boolean>;
  /** Gets each failure of a source or a sink, with its hosts left in. By default, stderr. */
  log?(line: string): void;
}

/** Bytes in one message from a browser. */
const MAX_VIEWER_MESSAGE = 256 * 1024;
const GOING_AWAY = 1001;
const CLOSE_TIMEOUT = 1000;

/** The spec as `<nemo-app>` fetches it. The gateway's socket is at the same address, `name`. */
export function specDocument(
  spec: AppSpec | undefined,
  diagnostics: Diagnostic[],
  name: string,
): string {
  return JSON.stringify({
    version: SPEC_VERSION,
    ...spec,
    app: { ...spec?.app, gateway: `./${name}` },
    diagnostics,
  });
}

export function refuseUpgrade(socket: Duplex, status: number): void {
  socket
    .on('error', () => socket.destroy())
    .end(`HTTP/1.1 ${status} Refused\r\nconnection: close\r\n\r\n`);
}

/** Runs an app's sources and sinks for the browsers that connect. It stores nothing. */
export class Gateway {
  readonly #upstreams: Upstreams;
  readonly #viewers = new Set<Viewer>();
  readonly #server = new WebSocketServer({
    noServer: true,
    maxPayload: MAX_VIEWER_MESSAGE,
    handleProtocols: (offered) => offered.has(PROTOCOL) && PROTOCOL,
  });
  readonly #heartbeat = setInterval(
    () => this.#viewers.forEach((viewer) => viewer.beat()),
    HEARTBEAT_INTERVAL,
  ).unref();

  constructor(
    app: LoadedApp,
    private readonly options: GatewayOptions = {},
  ) {
    this.#upstreams = new Upstreams(app, options.log ?? console.error);
  }

  /** What the health route answers. A broker that is down is no reason to restart a gateway. */
  get health(): { status: 'ok'; viewers: number; sources: number } {
    return { status: 'ok', viewers: this.#viewers.size, sources: this.#upstreams.channelCount };
  }

  /** Follows a changed config. Sources that did not change stay connected. */
  update(app: LoadedApp): void {
    const closed = new Set(this.#upstreams.update(app));
    for (const viewer of this.#viewers) viewer.resubscribe(closed);
  }

  async allows(attempt: Attempt): Promise<boolean> {
    try {
      return !this.options.authorize || (await this.options.authorize(attempt)) === true;
    } catch (error) {
      (this.options.log ?? console.error)(`authorize: ${String(error)}`);
      return false;
    }
  }

  /** Takes a request that has passed the checks on its host, origin and token. */
  async upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): Promise<void> {
    socket.on('error', () => socket.destroy());
    if (!(await this.allows({ request, action: 'read' }))) return refuseUpgrade(socket, 403);
    this.#server.handleUpgrade(request, socket, head, (client) => {
      const viewer = new Viewer(client, this.#upstreams, (action, name) =>
        this.allows({ request, action, name }),
      );
      this.#viewers.add(viewer);
      client.on('close', () => this.#viewers.delete(viewer));
    });
  }

  /** Tells the viewers, who reconnect elsewhere, and ends every connection and command. */
  async close(): Promise<void> {
    clearInterval(this.#heartbeat);
    this.#upstreams.close();
    const { clients } = this.#server;
    for (const client of clients) client.close(GOING_AWAY, 'the gateway is stopping');
    const timer = setTimeout(() => clients.forEach((client) => client.terminate()), CLOSE_TIMEOUT);
    await new Promise((resolve) => this.#server.close(resolve));
    clearTimeout(timer);
  }
}
