import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, normalize } from 'node:path';
import { repository } from './run.js';

export const STRICT_CSP = "default-src 'self'; require-trusted-types-for 'script'";
export const BROWSER_BUNDLE = join(repository, 'packages/runtime/dist/browser');

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

type Content = string | Uint8Array | ((request: IncomingMessage, response: ServerResponse) => void);

export interface StaticHostOptions {
  /** Contents or handlers by path. The object may be changed while the host runs. */
  files?: Record<string, Content>;
  /** Folders by path prefix. `/nemo/` is always the built browser bundle. */
  folders?: Record<string, string>;
  /** The policy of every reply; an empty one sends none. */
  csp?: string;
  /** Lets the browser keep each file, for tests that open many pages of files that never change. */
  cacheable?: boolean;
}

export interface StaticHost {
  url: string;
  /** The path of each request so far. */
  requests: string[];
  close(): Promise<void>;
}

/** A page that loads the drop-in script. */
export function pageWith(body: string, head = ''): string {
  const script = '<script type="module" src="/nemo/nemo.js"></script>';
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title>${head}${script}<body>${body}`;
}

/** A plain file server on loopback, under the strict CSP, for tests and benchmarks. */
export async function startStaticHost({
  files = {},
  folders = {},
  csp = STRICT_CSP,
  cacheable = false,
}: StaticHostOptions): Promise<StaticHost> {
  const mounted = Object.entries({ '/nemo/': BROWSER_BUNDLE, ...folders });
  const requests: string[] = [];
  const find = async (path: string): Promise<Content | undefined> => {
    const [prefix, folder] = mounted.find(([start]) => path.startsWith(start)) ?? [];
    if (Object.hasOwn(files, path) || !folder) return files[path];
    return readFile(join(folder, normalize(path.slice(prefix!.length - 1)))).catch(() => undefined);
  };

  const server = createServer(async (request, response) => {
    const path = decodeURIComponent(request.url!.split('?')[0]!);
    requests.push(path);
    const content = await find(path);
    if (csp) response.setHeader('content-security-policy', csp);
    if (cacheable) response.setHeader('cache-control', 'max-age=3600');
    if (typeof content === 'function') return content(request, response);
    const type = TYPES[extname(path) || '.html'] ?? 'application/octet-stream';
    response
      .writeHead(content === undefined && path !== '/favicon.ico' ? 404 : 200, {
        'content-type': type,
      })
      .end(content);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    async close() {
      server.closeAllConnections();
      await once(server.close(), 'close');
    },
  };
}
