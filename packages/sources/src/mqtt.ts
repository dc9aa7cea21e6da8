import type { JsonObject } from '@nemo-web/config';
import { toText } from '@nemo-web/config/internal';
import mqtt, { type ErrorWithSubackPacket, type IClientOptions } from 'mqtt';
import { onAbort, parsePayload, type OpenLink } from './link.js';
import { secured, wantsTls } from './tls.js';

/** Seconds. A dead link is noticed within one and a half times this. */
const KEEPALIVE = 15;
const REFUSED = 0x80;

function addressOf(options: JsonObject): string {
  const { url, host = 'localhost', port } = options;
  const given = toText(url ?? host);
  if (given.includes('://'))
    return port && !url ? given.replace(/(\/\/[^/:]+)(\/|$)/, `$1:${toText(port)}$2`) : given;
  const name = given.split(':').length > 2 ? `[${given}]` : given;
  const suffix = /:\d+$/.test(name) ? '' : `:${toText(port ?? (wantsTls(options) ? 8883 : 1883))}`;
  return `mqtt://${name}${suffix}`;
}

const qosOf = (qos: unknown, fallback: 0 | 1): 0 | 1 | 2 =>
  qos === 0 || qos === 1 || qos === 2 ? qos : fallback;

const reasonOf = (code: number): string =>
  (mqtt.ReasonCodes as Record<number, string>)[code] || `code ${code}`;

/** The client fails the whole subscription if one topic is refused, and does not say which. */
function refusalOf(error: ErrorWithSubackPacket, topics: string[]): Error {
  const codes = (error.packet?.granted ?? []) as number[];
  const refused = topics.flatMap((topic, index) => {
    const code = codes[index] ?? 0;
    if (code < REFUSED) return [];
    return code === REFUSED ? topic : `${topic} (${reasonOf(code)})`;
  });
  if (refused.length === 0) return error;
  return new Error(`The broker refused the subscription to ${refused.join(', ')}.`);
}

export const openMqtt: OpenLink = async (options, { transport, signal, onMessage }) => {
  const {
    client_id = 'nemo',
    version,
    username,
    password,
    ca,
    cert,
    private_key: key,
    topics,
    qos,
  } = options;
  const client = mqtt.connect(transport.resolve(secured(addressOf(options), options)), {
    // A broker drops a client when another takes its id, so replicas and tabs each need their own.
    clientId: `${toText(client_id)}-${Math.random().toString(36).slice(2, 10)}`,
    protocolVersion: version === '5' ? 5 : 4,
    keepalive: KEEPALIVE,
    // The client's own reconnection would send queued messages again.
    reconnectPeriod: 0,
    queueQoSZero: false,
    // Its worker timers come from a blob URL, which a strict CSP refuses.
    timerVariant: 'native',
    ...Object.fromEntries(
      Object.entries({ username, password, ca, cert, key }).filter(
        ([, value]) => value !== undefined,
      ),
    ),
  } satisfies IClientOptions);
  onAbort(signal, () => client.end(true));

  const closed = new Promise<Error>((resolve) => {
    client.on('error', resolve);
    // Only version 5 says why.
    client.on('disconnect', ({ reasonCode = 0 }) =>
      resolve(new Error(`The broker closed the connection: ${reasonOf(reasonCode)}.`)),
    );
    client.on('close', () => resolve(new Error('The connection to the broker was closed.')));
  });
  // At once, or the client's own "Connection closed" would come before the reason.
  const orClosed = <T>(step: Promise<T>): Promise<T> =>
    new Promise((resolve, reject) => {
      step.then(resolve, reject);
      void closed.then(reject);
    });
  client.on('message', (topic, payload) => onMessage?.({ topic, payload: parsePayload(payload) }));
  await orClosed(new Promise((resolve) => client.once('connect', resolve)));

  if (onMessage) {
    const names = (topics as string[]).map(toText);
    await orClosed(client.subscribeAsync(names, { qos: qosOf(qos, 0) })).catch(
      (error: ErrorWithSubackPacket) => Promise.reject(refusalOf(error, names)),
    );
  }
  return {
    closed,
    // Only from QoS 1 up does a broker confirm a message.
    send: (text, { topic, retain }) =>
      orClosed(
        client.publishAsync(toText(topic), text, { qos: qosOf(qos, 1), retain: retain === true }),
      ),
  };
};
