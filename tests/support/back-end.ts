import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { WebSocketServer, type WebSocket } from 'ws';

export interface Received {
  method: string;
  url: string;
  headers: IncomingMessage['headers'];
  body: string;
}

/** A status, a body and headers. A body that is not text goes as JSON. */
export type Answer = [status: number, body?: unknown, headers?: Record<string, string>];
export type Routes = Record<string, (request: Received) => Answer | Promise<Answer>>;

/** A back end on loopback that any origin may use. It notes every request and every socket. */
export async function startBackEnd(routes: Routes = {}) {
  const received: Received[] = [];
  const sockets: WebSocket[] = [];
  const frames: any[] = [];
  const state = { acceptsSockets: true };
  const cors = Object.fromEntries(
    ['origin', 'headers', 'methods'].map((name) => [`access-control-allow-${name}`, '*']),
  );

  const server = createServer(async (request: IncomingMessage, response: ServerResponse) => {
    const { method = '', url = '', headers } = request;
    if (method === 'OPTIONS') return void response.writeHead(204, cors).end();
    const noted = { method, url, headers, body: await text(request) };
    received.push(noted);
    const route = routes[`${method} ${url.split('?')[0]}`];
    const [status, body = '', more] = (await route?.(noted)) ?? [404];
    response.writeHead(status, { ...cors, ...more });
    response.end(typeof body === 'string' ? body : JSON.stringify(body));
  });
  new WebSocketServer({ server, verifyClient: () => state.acceptsSockets }).on(
    'connection',
    (socket, { url = '', headers }) => {
      received.push({ method: 'SOCKET', url, headers, body: '' });
      sockets.push(socket);
      socket.on('message', (data, isBinary) => isBinary || frames.push(JSON.parse(String(data))));
    },
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    for (const socket of sockets) socket.terminate();
    server.closeAllConnections();
    server.close();
  });

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    received,
    sockets,
    frames,
    state,
    seen: () => received.map(({ method, url }) => `${method} ${url}`),
    /** Sends frames over the newest socket. */
    say: (...said: unknown[]) =>
      said.forEach((frame) => sockets.at(-1)!.send(JSON.stringify(frame))),
  };
}
