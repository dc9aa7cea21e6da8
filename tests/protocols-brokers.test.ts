// What brokers and their clients do at the edges: refusals, limits and encryption.
import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { has, mosquitto, nats, redis } from './support/brokers.js';
import { startGateway } from './support/viewer.js';

const viewerOf = async (data: string) => (await startGateway(data)).viewer();
const failure = (text: string) => ({ error: expect.stringContaining(text) });

/** A server that answers each packet of a connection with the next of these, and notes them all. */
async function scripted(...replies: ((packet: Buffer) => number[])[]) {
  const packets: Buffer[] = [];
  const sockets: Socket[] = [];
  const server = createServer((socket) => {
    const left = [...replies];
    sockets.push(socket.on('error', () => {}));
    socket.on('data', (packet) => {
      packets.push(packet);
      socket.write(Buffer.from(left.shift()?.(packet) ?? []));
    });
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => (sockets.forEach((socket) => socket.destroy()), void server.close()));
  return { address: `127.0.0.1:${(server.address() as AddressInfo).port}`, packets };
}

it.each([
  ['mqtt', 'url="mqtt://AT" tls="true" topics="a"'],
  ['mqtt', 'host="tcp://AT" tls="true" topics="a"'],
  ['mqtt', 'host="AT" ca="-----BEGIN" topics="a"'],
  ['redis', 'url="redis://AT" ca="-----BEGIN" channels="a"'],
  ['nats', 'url="ws://AT" tls="true" subjects="a"'],
])('%s opens with a TLS handshake for %s', async (type, options) => {
  const HANDSHAKE = 0x16;
  const { address, packets } = await scripted();
  const source = `<source name="in" type="${type}" ${options.replace('AT', address)} username="u" password="correct"/>`;
  (await viewerOf(source)).watch('in');
  await expect.poll(() => packets[0]?.[0]).toBe(HANDSHAKE);
});

describe('MQTT', () => {
  it('names the topics that a broker refused', async () => {
    const { address } = await scripted(
      () => [0x20, 2, 0, 0],
      (subscribe) => [0x90, 4, subscribe[2]!, subscribe[3]!, 0, 0x80],
    );
    const viewer = await viewerOf(
      `<source name="in" type="mqtt" host="${address}" topics="open/#,shut/#"/>`,
    );
    await viewer
      .watch('in')
      .status()
      .toMatchObject({ state: 'failed', error: 'The broker refused the subscription to shut/#.' });
  });

  it('gives the reason of a version 5 broker that hangs up', async () => {
    const { address } = await scripted(
      () => [0x20, 3, 0, 0, 0],
      () => [0xe0, 2, 0x97, 0],
    );
    const viewer = await viewerOf(
      `<sink name="out" type="mqtt" host="${address}" version="5" topic="a"/>`,
    );
    expect(await viewer.publish('out', 1)).toMatchObject(failure('Quota exceeded'));
  });

  it.runIf(has('mosquitto'))('fails a forbidden publish, and passes an empty one on', async () => {
    const broker = await mosquitto('allow_anonymous true\nacl_file $FOLDER/acl', {
      acl: 'topic readwrite open\n',
    });
    await broker.start();
    const address = `type="mqtt" host="127.0.0.1:${broker.port}" version="5"`;
    const viewer = await viewerOf(
      `<source name="in" ${address} topics="open"/><sink name="out" ${address} topic="\${data.to}" retain="true"/>`,
    );
    const source = viewer.watch('in');
    await source.status().toMatchObject({ state: 'live' });
    expect(await viewer.publish('out', 1, 'shut')).toMatchObject(failure('Not authorized'));
    await viewer.publish('out', '', 'open');
    await source.latest().toEqual({ topic: 'open', payload: '' });
  });
});

describe.runIf(has('redis-server'))('Redis', () => {
  async function withUser() {
    const broker = await redis(...'--user reader on >correct &open +@pubsub'.split(' '));
    await broker.start();
    return `127.0.0.1:${broker.port}`;
  }

  it('takes the user from the URL and the password from its option', async () => {
    const viewer = await viewerOf(
      `<source name="in" type="redis" url="redis://reader@${await withUser()}" password="correct" channels="\${data.name}"/>`,
    );
    await viewer.watch('in', 'open').status().toMatchObject({ state: 'live' });
    await viewer.watch('in', 'shut').status().toMatchObject(failure('NOPERM'));
  });

  it('stays subscribed as a user who may not ping', async () => {
    const address = await withUser();
    const { openRedis } = await import('../packages/gateway/src/drivers/redis.js');
    const controller = new AbortController();
    onTestFinished(() => (controller.abort(), void vi.useRealTimers()));
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const link = await openRedis({ url: `redis://reader:correct@${address}` }, {
      signal: controller.signal,
    } as never);
    const closed = vi.fn();
    void link.closed.then(closed);
    vi.runOnlyPendingTimers();
    vi.useRealTimers();
    // Replies come in order, so the ping has had its own by the second of these.
    for (const text of ['one', 'two']) await link.send(text, { channel: 'open' });
    expect(closed).not.toHaveBeenCalled();
  });
});

describe.runIf(has('nats-server'))('NATS', () => {
  it('says what is forbidden or too large, and goes on', async () => {
    const broker = await nats(
      'max_payload: 100\nauthorization { users: [{ user: u, password: p, permissions: { publish: open, subscribe: open } }] }',
    );
    await broker.start();
    const address = `type="nats" url="nats://u:p@127.0.0.1:${broker.port}"`;
    const viewer = await viewerOf(
      `<source name="in" ${address} subjects="\${data.from}"/><sink name="out" ${address} subject="\${data.to}"/>`,
    );
    await viewer.watch('in', 'shut').status().toMatchObject(failure('Subscription to "shut"'));
    const source = viewer.watch('in', 'open');
    await source.status().toMatchObject({ state: 'live' });
    expect(await viewer.publish('out', 1, 'shut')).toMatchObject(failure('Publish to "shut"'));
    expect(await viewer.publish('out', 'x'.repeat(101), 'open')).toMatchObject(
      failure('max_payload'),
    );
    await viewer.publish('out', '', 'open');
    await source.latest().toEqual({ subject: 'open', payload: '' });
  });

  it('sends no password to a server without TLS when it has a certificate', async () => {
    const broker = await nats();
    await broker.start();
    const viewer = await viewerOf(
      `<source name="in" type="nats" url="nats://u:p@127.0.0.1:${broker.port}" cert="-----BEGIN" subjects="a"/>`,
    );
    await viewer.watch('in').status().toMatchObject(failure('tls'));
  });
});
