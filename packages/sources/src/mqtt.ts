import type { JsonObject } from '@nemo-web/config';
import { toText } from '@nemo-web/config/internal';
import mqtt, { type IClientOptions } from 'mqtt';
import { onAbort, parsePayload, type OpenLink } from './link.js';

/** Seconds. A dead link is noticed within one and a half times this. */
const KEEPALIVE = 15;
const REFUSED = 0x80;

function addressOf({ url, host = 'localhost', port, tls }: JsonObject): string {
  const given = toText(url ?? host);
  if (given.includes('://'))
    return port && !url ? given.replace(/(\/\/[^/:]+)(\/|$)/, `$1:${toText(port)}$2`) : given;
  const name = given.split(':').length > 2 ? `[${given}]` : given;
  const suffix = /:\d+$/.test(name) ? '' : `:${toText(port ?? (tls ? 8883 : 1883))}`;
  return `${tls ? 'mqtts' : 'mqtt'}://${name}${suffix}`;
}

const qosOf = (qos: unknown, fallback: 0 | 1): 0 | 1 | 2 =>
  qos === 0 || qos === 1 || qos === 2 ? qos : fallback;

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
  const client = mqtt.connect(transport.resolve(addressOf(options)), {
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
    client.on('close', () => resolve(new Error('The connection to the broker was closed.')));
  });
  const orClosed = <T>(step: Promise<T>): Promise<T> =>
    Promise.race([step, closed.then((error) => Promise.reject(error))]);
  client.on('message', (topic, payload) => onMessage?.({ topic, payload: parsePayload(payload) }));
  await orClosed(new Promise((resolve) => client.once('connect', resolve)));

  if (onMessage) {
    const grants = await orClosed(
      client.subscribeAsync((topics as string[]).map(toText), { qos: qosOf(qos, 0) }),
    );
    if (grants.some((grant) => grant.qos >= REFUSED))
      throw new Error('The broker refused the subscription.');
  }
  return {
    closed,
    // Only from QoS 1 up does a broker confirm a message.
    send: (text, { topic, retain }) =>
      client.publishAsync(toText(topic), text, { qos: qosOf(qos, 1), retain: retain === true }),
  };
};
