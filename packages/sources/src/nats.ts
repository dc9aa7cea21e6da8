import { wsconnect, type ConnectionOptions, type NatsConnection } from '@nats-io/nats-core';
import type { JsonObject } from '@nemo-web/config';
import { toText } from '@nemo-web/config/internal';
import { CLOSED, onAbort, parsePayload, type OpenLink } from './link.js';
import { secured, wantsTls } from './tls.js';

const PING_INTERVAL = 10_000;

/** The other nodes that a cluster has told of, by the address that was configured. */
const knownNodes = new Map<string, string[]>();

function credentialsOf(
  { username, password, token }: JsonObject,
  address: string,
): ConnectionOptions {
  // The client ignores the credentials in a URL.
  const inUrl =
    /\/\/([^/@:]*)(?::([^/@]*))?@/
      .exec(address)
      ?.slice(1)
      .map((part) => part && decodeURIComponent(part)) ?? [];
  const [user, pass] = [username ?? inUrl[0], password ?? inUrl[1]] as (string | undefined)[];
  if (token ?? (user && !pass)) return { token: toText(token ?? user) };
  return user ? { user, pass } : {};
}

/** `connectTcp` is the Node client's `connect`. Without it only `ws://` and `wss://` work. */
export function natsLinks(
  connectTcp?: (options: ConnectionOptions) => Promise<NatsConnection>,
): OpenLink {
  return async (options, { transport, signal, onMessage }) => {
    const { url = 'nats://127.0.0.1:4222', subjects, ca, cert, private_key: key } = options;
    const address = toText(url);
    const overSocket = !connectTcp || /^wss?:/.test(address);
    const servers = address
      .split(',')
      .map((server) => secured(server.trim().replace(/\/\/[^/@]*@/, '//'), options));
    const settings: ConnectionOptions = {
      ...credentialsOf(options, address),
      servers: [...servers, ...(knownNodes.get(address) ?? [])],
      reconnect: false,
      pingInterval: PING_INTERVAL,
      timeout: 5000,
    };
    if (!overSocket && (wantsTls(options) || address.startsWith('tls:')))
      settings.tls = { ca, cert, key } as ConnectionOptions['tls'];
    const wsFactory = async (
      server: string,
    ): Promise<{ socket: WebSocket; encrypted: boolean }> => ({
      socket: transport.openSocket(server),
      encrypted: server.startsWith('wss:'),
    });
    const connection = await (overSocket
      ? wsconnect({ ...settings, wsFactory })
      : connectTcp(settings));
    onAbort(signal, () => void connection.close());
    const rememberNodes = (): void =>
      void (
        overSocket ||
        knownNodes.set(address, connection.info?.connect_urls ?? knownNodes.get(address) ?? [])
      );
    rememberNodes();

    let refusal: Error | undefined;
    const refuse = (error: Error): void => {
      refusal = error;
      void connection.close();
    };
    void (async () => {
      for await (const status of connection.status()) {
        if (status.type === 'update') rememberNodes();
        // A forbidden publish is reported only here.
        if (status.type === 'error') refuse(status.error);
      }
    })();
    for (const subject of onMessage ? (subjects as string[]) : []) {
      connection.subscribe(toText(subject), {
        callback: (error, message) =>
          error
            ? refuse(error)
            : onMessage!({ subject: message.subject, payload: parsePayload(message.data) }),
      });
    }
    const closed = connection.closed().then((error) => refusal ?? error ?? new Error(CLOSED));
    const confirm = async (): Promise<void> => {
      await connection.flush();
      // A refusal comes off the wire before the flush's answer, but takes longer to get here.
      await new Promise((resolve) => setTimeout(resolve));
      if (refusal) throw refusal;
    };
    // A flush is never answered once the connection has closed.
    const failure = await Promise.race([confirm(), closed]);
    if (failure) throw failure;

    return {
      closed,
      async send(text, { subject }) {
        connection.publish(toText(subject), text);
        await confirm();
      },
    };
  };
}
