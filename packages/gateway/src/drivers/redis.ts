import { unescape } from 'node:querystring';
import { toText } from '@nemo-web/config/internal';
import { onAbort, parsePayload, type OpenLink } from '@nemo-web/sources/internal/link';
import { secured } from '@nemo-web/sources/internal/tls';
import { createClient, ErrorReply } from 'redis';

const PING_INTERVAL = 10_000;

export const openRedis: OpenLink = async (options, { signal, onMessage }) => {
  const {
    url = 'redis://127.0.0.1:6379',
    username,
    password,
    ca,
    cert,
    private_key: key,
    channels = [],
    patterns = [],
  } = options;
  const address = secured(toText(url), options);
  // The client would let half a login in the URL replace both options.
  const [inUrl = '', user, secret] = /(?<=\/\/)([^/:]*)(?::([^/]*))?@/.exec(address) ?? [];
  const secure = address.startsWith('rediss:')
    ? { tls: true as const, ...({ ca, cert, key } as { ca?: string }) }
    : {};
  const client = createClient({
    url: address.replace(inUrl, ''),
    username: toText(username ?? unescape(user ?? '')) || undefined,
    password: toText(password ?? unescape(secret ?? '')) || undefined,
    // Servers before Redis 6 speak nothing newer.
    RESP: 2,
    // The client would hold commands back while it is offline, and send them late.
    disableOfflineQueue: true,
    pingInterval: PING_INTERVAL,
    socket: { reconnectStrategy: false, socketTimeout: PING_INTERVAL * 2.5, ...secure },
  });
  const closed = new Promise((resolve) => {
    client.on('end', resolve).on('error', (error: Error) => {
      // A user may be forbidden to ping, and that answer is a sign of life too.
      if (!(error instanceof ErrorReply && error.message.startsWith('NOPERM'))) resolve(error);
    });
  });
  const close = (): void => void (client.isOpen && client.destroy());
  onAbort(signal, close);
  await client.connect();
  if (signal.aborted) close();

  if (onMessage) {
    const listener = (payload: string, channel: string): void =>
      onMessage({ channel, payload: parsePayload(payload) });
    const [exact, matching] = [channels, patterns].map((names) =>
      (names as unknown[]).map(toText),
    ) as [string[], string[]];
    if (exact.length + matching.length === 0)
      throw new Error('It names no `channels` and no `patterns`.');
    if (exact.length > 0) await client.subscribe(exact, listener);
    if (matching.length > 0) await client.pSubscribe(matching, listener);
  }
  return { closed, send: (text, { channel }) => client.publish(toText(channel), text) };
};
