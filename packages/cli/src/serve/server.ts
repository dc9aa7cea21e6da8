import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { hostname } from 'node:os';
import { Access, Gateway, isLoopback, refuseUpgrade } from '@nemo-web/gateway/internal';
import { Failure } from '../terminal/exit.js';
import { OWN_PATH, SPEC_PATH } from './page.js';
import { ReloadSocket } from './reload-socket.js';
import { createRoutes, type Route } from './routes.js';
import { ServedApp, type AppOptions } from './served-app.js';
import { sendText } from './static-files.js';

export interface ServeOptions extends AppOptions {
  port: number;
  host: string;
  allowOrigin?: string[];
}

export interface RunningServer {
  /** The address to open, with the token if there is one. */
  url: string;
  close(): Promise<void>;
}

const HEALTH_PATH = '/healthz';

async function listen(server: Server, { port, host }: ServeOptions): Promise<number> {
  try {
    await once(server.listen(port, host), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE')
      throw new Failure(
        `Port ${port} is in use. Choose another with --port, or a free one with --port 0.`,
      );
    throw new Failure(`Cannot listen on ${host}, port ${port}: ${message}`);
  }
}

function decodePath(url: string): string | undefined {
  try {
    return decodeURIComponent(url.split('?')[0]!);
  } catch {
    return undefined;
  }
}

async function answer(
  request: IncomingMessage,
  response: ServerResponse,
  access: Access,
  routes: Route[],
): Promise<void> {
  const { url = '/', method, headers } = request;
  response.setHeader('x-content-type-options', 'nosniff');
  const refusal = access.check(request);
  if (refusal) return sendText(response, refusal.status, refusal.reason);
  if (method !== 'GET' && method !== 'HEAD')
    return sendText(response, 405, 'Only GET is served here.');
  if (access.isListed(headers.origin))
    response.setHeader('access-control-allow-origin', headers.origin).setHeader('vary', 'origin');
  if (url.startsWith('/?token=')) {
    // The cookie takes over, which keeps the token out of the address bar.
    return void response.writeHead(302, { 'set-cookie': access.cookie, location: './' }).end();
  }

  const path = decodePath(url);
  if (path === undefined) return sendText(response, 400, 'The path is not valid.');
  for (const route of routes) if (await route(path, request, response)) return;
  sendText(response, 404, 'Not found.');
}

/** Serves an app, its files, its gateway and the runtime. */
export async function startServer(file: string, options: ServeOptions): Promise<RunningServer> {
  const { host, allowOrigin: allowOrigins } = options;
  const token =
    process.env.NEMO_TOKEN ||
    (isLoopback(host) ? undefined : randomBytes(24).toString('base64url'));
  const access = new Access({
    allowOrigins,
    allowHosts: isLoopback(host) ? [] : [host, hostname()],
    token,
  });
  const app = await ServedApp.open(file, options);
  const routes = createRoutes(app);
  const reloads = new ReloadSocket(app);
  const gateway = new Gateway(app.loaded);
  app.on('change', () => gateway.update(app.loaded));

  const server = createServer((request, response) => {
    // A load balancer has no token, and may use any host name.
    if (request.url === HEALTH_PATH)
      return sendText(response, 200, JSON.stringify(gateway.health), 'application/json');
    answer(request, response, access, routes).catch((error: unknown) => {
      console.error(error);
      response.destroy();
    });
  });
  server.on('upgrade', (request: IncomingMessage, socket, head: Buffer) => {
    const refusal = access.check(request);
    const path = decodePath(request.url ?? '');
    if (refusal) refuseUpgrade(socket, refusal.status);
    else if (path === SPEC_PATH || path === '/') void gateway.upgrade(request, socket, head);
    else if (path === `${OWN_PATH}/reload`) reloads.upgrade(request, socket, head);
    else refuseUpgrade(socket, 404);
  });

  const close = async (): Promise<void> => {
    server.close();
    server.closeAllConnections();
    reloads.close();
    await Promise.all([app.close(), gateway.close()]);
  };
  const port = await listen(server, options).catch(async (error: unknown) => {
    await close();
    throw error;
  });
  const shownHost =
    { '0.0.0.0': '127.0.0.1', '::': '[::1]' }[host] ?? (host.includes(':') ? `[${host}]` : host);
  return {
    url: `http://${shownHost}:${port}/${token ? `?token=${encodeURIComponent(token)}` : ''}`,
    close,
  };
}
