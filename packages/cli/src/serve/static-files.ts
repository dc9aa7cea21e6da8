import { createReadStream } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { isAbsolute, join, relative } from 'node:path';
import { pipeline } from 'node:stream/promises';
import mime from 'mime';

/**
 * The real path of what `path` names inside `folder`. Nothing, if it is missing, is a dotfile, or
 * lies outside, whether by `..` or through a link.
 */
export async function resolveInside(folder: string, path: string): Promise<string | undefined> {
  const isHidden = (name: string): boolean =>
    name.split(/[\\/]/).some((segment) => segment.startsWith('.'));
  try {
    const real = await realpath(join(folder, path));
    const inside = relative(await realpath(folder), real);
    return isHidden(path) || isHidden(inside) || isAbsolute(inside) ? undefined : real;
  } catch {
    return undefined;
  }
}

export function sendText(
  response: ServerResponse,
  status: number,
  text: string,
  type = 'text/plain',
): void {
  response
    .writeHead(status, { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'no-store' })
    .end(text);
}

/** Sends a file. Returns false, having sent nothing, if there is no such file. */
export async function sendFile(
  request: IncomingMessage,
  response: ServerResponse,
  path: string | undefined,
): Promise<boolean> {
  const info = path === undefined ? undefined : await stat(path).catch(() => undefined);
  if (!path || !info?.isFile()) return false;

  const etag = `"${info.size}-${info.mtimeMs}"`;
  const headers = {
    'content-type': mime.getType(path) ?? 'text/plain',
    'cache-control': 'no-cache',
    etag,
  };
  if (request.headers['if-none-match'] === etag) response.writeHead(304, headers).end();
  // A viewer that leaves halfway is no fault of the server's.
  else
    await pipeline(createReadStream(path), response.writeHead(200, headers)).catch(() => undefined);
  return true;
}
