import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { mountGateway, type MountOptions } from '../../packages/gateway/src/index.js';
import { folderWith } from './files.js';

export async function listen(handler?: RequestListener) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void (server.close(), server.closeAllConnections()));
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}` };
}

/** Speaks to a gateway as a browser does. */
export async function connectViewer(url: string, headers: Record<string, string> = {}) {
  const socket = new WebSocket(url.replace('http', 'ws'), 'nemo.v1', { headers });
  onTestFinished(() => socket.terminate());
  const frames: any[] = [];
  socket.on('message', (data) => frames.push(JSON.parse(String(data))));
  await once(socket, 'open');

  const send = (message: object) => socket.send(JSON.stringify(message));
  let nextId = 0;
  return {
    socket,
    frames,
    send,
    watch(name: string, ...inputs: unknown[]) {
      send({ type: 'subscribe', name, inputs });
      const own = () =>
        frames.filter(({ channel }) => channel === JSON.stringify([name, ...inputs]));
      const values = () =>
        own().flatMap(
          (frame) =>
            frame.messages?.map(([, value]) => value) ??
            (frame.snapshot ? [frame.snapshot.latest] : []),
        );
      return {
        frames: own,
        values,
        latest: () => expect.poll(() => values().at(-1)),
        status: () => expect.poll(() => own().at(-1)?.status),
      };
    },
    async publish(name: string, value: unknown, ...inputs: unknown[]) {
      const id = nextId++;
      send({ type: 'publish', id, name, inputs, value });
      await expect.poll(() => frames.some((frame) => frame.id === id)).toBe(true);
      return frames.find((frame) => frame.id === id);
    },
  };
}

/** Mounts a gateway with these sources and sinks in a server of its own. */
export async function startGateway(
  data: string,
  files: Record<string, string | Uint8Array> = {},
  options: Partial<MountOptions> = {},
) {
  const folder = folderWith({ 'app.xml': `<data>${data}</data>`, ...files });
  const { server, url } = await listen((_request, response) => response.end('mine'));
  const log: string[] = [];
  const gateway = await mountGateway(server, {
    file: folder.path('app.xml'),
    log: (line) => log.push(line),
    ...options,
  });
  onTestFinished(() => gateway.close());
  const health = () => expect.poll(async () => (await fetch(`${url}/healthz`)).json());
  return {
    folder,
    url,
    log,
    gateway,
    health,
    viewer: (headers?: Record<string, string>) => connectViewer(`${url}/nemo.json`, headers),
  };
}
