import { toText } from '@nemo-web/config/internal';
import { onAbort, parsePayload, type OpenLink } from '@nemo-web/sources/internal/link';
import { createClient } from 'redis';

const PING_INTERVAL = 10_000;

export const openRedis: OpenLink = async (options, { signal, onMessage }) => {
  const {
    url = 'redis://127.0.0.1:6379',
    username,
    password,
    tls,
    ca,
    cert,
    private_key: key,
    channels = [],
    patterns = [],
  } = options;
  const address = tls ? toText(url).replace(/^redis:/, 'rediss:') : toText(url);
  const secure = address.startsWith('rediss:')
    ? { tls: true as const, ...({ ca, cert, key } as { ca?: string }) }
    : {};
  const client = createClient({
    url: address,
    ...({ username, password } as { username?: string; password?: string }),
    // Servers before Redis 6 speak nothing newer.
    RESP: 2,
    // The client would hold commands back while it is offline, and send them late.
    disableOfflineQueue: true,
    pingInterval: PING_INTERVAL,
    socket: { reconnectStrategy: false, socketTimeout: PING_INTERVAL * 2.5, ...secure },
  });
  const closed = new Promise((resolve) => client.on('error', resolve).on('end', resolve));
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
