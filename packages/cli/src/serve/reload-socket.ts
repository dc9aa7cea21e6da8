import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocketServer, type WebSocket } from 'ws';
import { titleOf } from './page.js';
import type { ServedApp } from './served-app.js';

/** Tells each open page the app's version: when it connects, and after each change. */
export class ReloadSocket {
  readonly #server = new WebSocketServer({ noServer: true, maxPayload: 1024 });

  constructor(private readonly app: ServedApp) {
    app.on('change', () => this.#server.clients.forEach((client) => this.#announce(client)));
  }

  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    this.#server.handleUpgrade(request, socket, head, (client) => {
      client.on('error', () => client.terminate());
      this.#announce(client);
    });
  }

  close(): void {
    for (const client of this.#server.clients) client.terminate();
  }

  #announce(client: WebSocket): void {
    client.send(JSON.stringify({ version: this.app.version, title: titleOf(this.app.spec) }));
  }
}
