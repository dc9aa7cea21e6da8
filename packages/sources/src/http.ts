import type { Json, JsonObject } from '@nemo-web/config';
import { decodeText, isObject, readBody, toText } from '@nemo-web/config/internal';
import { refuseDeepJson } from './data-limits.js';
import { MAX_MESSAGE_SIZE, tooLarge, type SourceDriver, type Transport } from './driver.js';
import { HttpError } from './http-error.js';
import { withReason } from './http-reason.js';
import type { SinkDriver } from './sink.js';
import { poll } from './poll.js';
import { withTimeout } from './timing.js';

const NOT_MODIFIED = 304;
/** The body of a refusal may be a stream that never ends. */
const REFUSAL_TIMEOUT = 10_000;

export function headersOf(headers: Json | undefined): Record<string, string> {
  const entries = Object.entries(isObject(headers) ? headers : {});
  return Object.fromEntries(entries.map(([name, value]) => [name, toText(value)]));
}

/** Reads a body, and gives up as soon as it passes the limit. */
export async function readBytes(response: Response): Promise<Uint8Array> {
  const bytes = await readBody(response, MAX_MESSAGE_SIZE);
  if (bytes.length > MAX_MESSAGE_SIZE) throw tooLarge('reply');
  return bytes;
}

/** The declared charset counts only for bytes that are no Unicode, as many servers declare a wrong one. */
async function readText(response: Response): Promise<string> {
  const bytes = await readBytes(response);
  const { text, guessed } = decodeText(bytes);
  const charset = /charset="?([\w-]+)/i.exec(response.headers.get('content-type') ?? '')?.[1];
  try {
    return guessed && charset && !/^utf-?8$/i.test(charset)
      ? decodeText(new TextDecoder(charset).decode(bytes)).text
      : text;
  } catch {
    return text;
  }
}

function parseReply(text: string, type: string): Json {
  if (!text.trim()) return null;
  if (type.includes('json')) refuseDeepJson(text);
  try {
    return JSON.parse(text) as Json;
  } catch (error) {
    if (/^\s*<(!doctype html|html)/i.test(text))
      throw new Error('The server sent an HTML page, not data.', { cause: error });
    if (type.includes('json'))
      throw new Error(`The reply is not valid JSON: ${(error as Error).message}`, { cause: error });
    return text;
  }
}

/** The error for a reply that is not 2xx, with its body if that can be read and is no markup. */
export async function refusalOf(response: Response): Promise<HttpError> {
  const body = response.body?.pipeThrough(new TransformStream(), {
    signal: AbortSignal.timeout(REFUSAL_TIMEOUT),
  });
  const text = await readText(new Response(body, { headers: response.headers })).catch(() => '');
  return new HttpError(response, /^\s*</.test(text) ? undefined : parseReply(text, ''));
}

/** The values of a form. As in a native one, a box that is off is left out. */
function fill<Body extends URLSearchParams | FormData>(body: Body, values: Json | undefined): Body {
  for (const [name, value] of Object.entries(isObject(values) ? values : {})) {
    for (const item of [value].flat(1)) if (item !== false) body.append(name, toText(item));
  }
  return body;
}

/** Sends a request and returns its reply, as JSON where it is JSON. A failure names its cause. */
export function request(
  { url, method = 'GET', headers: given, body, encoding, timeout }: JsonObject,
  transport: Pick<Transport, 'fetch'>,
  outer?: AbortSignal,
): Promise<Json> {
  return withTimeout(timeout, outer, async (signal) => {
    const headers = new Headers(headersOf(given));
    const init: RequestInit = { method: toText(method), headers, signal, cache: 'no-cache' };
    const hasBody =
      body !== undefined && encoding !== 'none' && method !== 'GET' && method !== 'HEAD';
    if (hasBody && (encoding === 'form' || encoding === 'multipart')) {
      init.body = fill(encoding === 'form' ? new URLSearchParams() : new FormData(), body);
    } else if (hasBody) {
      // Text goes as it is only when the config says what kind of text it is.
      init.body =
        typeof body === 'string' && headers.has('content-type') ? body : JSON.stringify(body);
      if (!headers.has('content-type')) headers.set('content-type', 'application/json');
    }
    const response = await transport.fetch(toText(url), init);
    if (!response.ok) throw await refusalOf(response);
    return parseReply(await readText(response), response.headers.get('content-type') ?? '');
  });
}

export const httpSource: SourceDriver = (options, feed) => {
  const schedule = { interval: options.interval, retries: (options.method ?? 'GET') === 'GET' };
  return poll(feed, schedule, () =>
    request(options, feed.transport, feed.signal).catch((error: unknown) => {
      // It answers a condition in the config's own headers, and means that the last value stands.
      if (error instanceof HttpError && error.status === NOT_MODIFIED) return undefined;
      throw withReason(error);
    }),
  );
};

/** A request that is under way is left to finish, whatever becomes of its sink. */
export const httpSink: SinkDriver = (transport) => (value, options) => {
  if (options.has_own_body) return request(options, transport);
  const query = options.method === 'GET' ? String(fill(new URLSearchParams(), value)) : '';
  const [address = ''] = toText(options.url).split('#');
  const url = query ? `${address}${address.includes('?') ? '&' : '?'}${query}` : address;
  return request({ method: 'POST', ...options, url, body: value }, transport);
};
