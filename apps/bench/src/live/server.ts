/** The server under test. It tells its parent its address, and its heap when asked. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { mountGateway } from '@nemo-web/gateway';
import { WebSocket, WebSocketServer } from 'ws';

const [kind, file, feedUrl, pageOrigin] = process.argv.slice(2) as [string, string, string, string];
const server = createServer();

if (kind === 'gateway') {
  await mountGateway(server, { file, allowOrigins: [pageOrigin] });
} else {
  const viewers = new WebSocketServer({ server });
  new WebSocket(feedUrl).on('message', (data) =>
    viewers.clients.forEach((viewer) => viewer.send(data, { binary: false })),
  );
}

await once(server.listen(0, '127.0.0.1'), 'listening');
process.send!(`http://127.0.0.1:${(server.address() as AddressInfo).port}/nemo.json`);
process.on('disconnect', () => process.exit());
process.on('message', () => {
  globalThis.gc!();
  process.send!(process.memoryUsage().heapUsed / 2 ** 20);
});
