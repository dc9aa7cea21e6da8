import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import { posix } from 'node:path';
import type { Duplex } from 'node:stream';
import { formatDiagnostic } from '@nemo-web/config';
import { Access, isLoopback, type AccessOptions, type Refusal } from './access.js';
import { Gateway, refuseUpgrade, specDocument, type GatewayOptions } from './gateway.js';
import { loadApp, type LoadedApp, type LoadOptions } from './load-app.js';

export interface MountOptions extends LoadOptions, AccessOptions, GatewayOptions {
  /** The config. */
  file: string;
  /** Where the spec and the socket are, for `<nemo-app src>`. By default `/nemo.json`. */
  path?: string;
  /** Where a load balancer asks, with no token. By default `/healthz`. */
  healthPath?: string;
}

export interface MountedGateway {
  /** Reads the config again. If it has errors this rejects, and the running app stays. */
  reload(): Promise<void>;
  /** Ends all viewers, connections and commands, and gives the paths back to the server. */
  close(): Promise<void>;
}

async function loadOrThrow(options: MountOptions): Promise<LoadedApp> {
  const app = await loadApp(options.file, options);
  const errors = app.diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new Error(errors.map(formatDiagnostic).join('\n'));
  return app;
}

/** Puts `handle` in front of an event's listeners. They hear only of what it leaves. */
function intercept<Rest extends unknown[]>(
  server: Server,
  event: string,
  handle: (request: IncomingMessage, ...rest: Rest) => boolean,
): () => void {
  const others = server.listeners(event) as ((...args: unknown[]) => void)[];
  const listener = (request: IncomingMessage, ...rest: Rest): void => {
    if (handle(request, ...rest)) return;
    for (const other of others) other.call(server, request, ...rest);
    if (event === 'upgrade' && others.length + server.listenerCount(event) === 1)
      refuseUpgrade(rest[0] as Duplex, 404);
  };
  server.removeAllListeners(event).on(event, listener);
  return () => {
    server.off(event, listener);
    for (const other of others) server.on(event, other);
  };
}

/** Serves an app's spec and runs its sources and sinks in a server that has its own handlers already. */
export async function mountGateway(server: Server, options: MountOptions): Promise<MountedGateway> {
  const { path = '/nemo.json', healthPath = '/healthz', token, authorize } = options;
  let app = await loadOrThrow(options);
  const access = new Access(options);
  const gateway = new Gateway(app, options);
  const pathOf = ({ url = '' }: IncomingMessage): string => url.split('?')[0]!;
  const check = (request: IncomingMessage): Refusal | undefined => {
    if (token || authorize || isLoopback(request.socket.remoteAddress))
      return access.check(request);
    return {
      status: 401,
      reason: 'Off loopback, the gateway needs a `token` or an `authorize` hook.',
    };
  };

  const sendSpec = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    const refusal =
      check(request) ??
      ((await gateway.allows({ request, action: 'read' }))
        ? undefined
        : { status: 403, reason: 'Not allowed.' });
    if (refusal)
      return void response
        .writeHead(refusal.status, { 'content-type': 'text/plain' })
        .end(refusal.reason);
    const { origin } = request.headers;
    if (access.isListed(origin))
      response.setHeader('access-control-allow-origin', origin).setHeader('vary', 'origin');
    // The socket's address carries the token on, for a page that passed it in `src`.
    const name = posix.basename(path) + request.url!.slice(path.length);
    response
      .writeHead(200, { 'content-type': 'application/json', 'cache-control': 'no-store' })
      .end(specDocument(app.spec, app.diagnostics, name));
  };
  const restores = [
    intercept(server, 'request', (request, response: ServerResponse) => {
      if (pathOf(request) === path) void sendSpec(request, response);
      else if (pathOf(request) !== healthPath) return false;
      else
        response
          .writeHead(200, { 'content-type': 'application/json' })
          .end(JSON.stringify(gateway.health));
      return true;
    }),
    intercept(server, 'upgrade', (request, socket: Duplex, head: Buffer) => {
      if (pathOf(request) !== path) return false;
      const refusal = check(request);
      if (refusal) refuseUpgrade(socket, refusal.status);
      else void gateway.upgrade(request, socket, head);
      return true;
    }),
  ];

  return {
    async reload() {
      app = await loadOrThrow(options);
      gateway.update(app);
    },
    close() {
      for (const restore of restores.splice(0)) restore();
      return gateway.close();
    },
  };
}
