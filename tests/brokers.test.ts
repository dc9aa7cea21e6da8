import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect, createServer, type AddressInfo } from 'node:net';
import { describe, expect, it, onTestFinished } from 'vitest';
import { pageWith, startStaticHost } from '../scripts/support/static-host.js';
import { embeddedMqtt, freePort, has, mosquitto, nats, redis } from './support/brokers.js';
import { folderWith } from './support/files.js';
import { serve, stop, useBrowser } from './support/nemo.js';
import { startGateway } from './support/viewer.js';

const open = useBrowser();
const installed = {
  mosquitto: has('mosquitto'),
  redis: has('redis-server'),
  nats: has('nats-server'),
};

/** A source `in` that hears what the sink `out` says. */
const loopback = (type: string, address: string, from: string, to: string) =>
  `<source name="in" type="${type}" ${address} ${from} history="10"/><sink name="out" type="${type}" ${address} ${to}/>`;
const mqttLoop = (address: string) => loopback('mqtt', address, 'topics="a/#"', 'topic="a/b"');
const natsLoop = (address: string) => loopback('nats', address, 'subjects="a.*"', 'subject="a.b"');
const redisLoop = (address: string) =>
  loopback('redis', address, 'patterns="a.*"', 'channel="a.b"');
const appOf = (data: string) =>
  `<data>${data}</data><layout><input id="say" publish="out"/><stat id="last" label="Last"><binding source="data.in" target="value" transform="payload"/></stat></layout>`;

async function say(app, text: string) {
  await app.page.locator('#say input').fill(text);
  await app.page.keyboard.press('Enter');
}

describe('a broker that is down at the start, comes up, is killed and comes back', () => {
  for (const [name, isInstalled, create, data] of [
    [
      'the embedded MQTT broker',
      true,
      embeddedMqtt,
      (port) => mqttLoop(`host="127.0.0.1" port="${port}"`),
    ],
    [
      'Mosquitto',
      installed.mosquitto,
      mosquitto,
      (port) => mqttLoop(`url="mqtt://127.0.0.1:${port}" version="5" qos="2"`),
    ],
    ['Redis', installed.redis, redis, (port) => redisLoop(`url="redis://127.0.0.1:${port}"`)],
    ['NATS', installed.nats, nats, (port) => natsLoop(`url="nats://127.0.0.1:${port}"`)],
  ] as const) {
    it.runIf(isInstalled)(`is followed by a watching browser: ${name}`, async () => {
      const broker = await create();
      const app = await open(
        (await serve(folderWith({ 'app.xml': appOf(data(broker.port)) }).path('app.xml'))).url,
      );
      await app
        .data('status.in')
        .toMatchObject({ state: 'failed', error: expect.not.stringContaining(`${broker.port}`) });
      await broker.start();
      await app.data('status.in.state').toBe('live');
      await say(app, 'one');
      await app.property('last', 'value').toBe('one');

      await broker.kill();
      await app
        .property('last', 'status')
        .toMatchObject({ state: 'stale', updatedAt: expect.any(Number) });
      await app.property('last', 'value').toBe('one');
      await say(app, 'lost');
      await app.page.locator('nemo-toast').getByText('Not sent').waitFor();

      await broker.start();
      await app.data('status.in.state').toBe('live');
      await say(app, 'two');
      // Subscribed once, and the failed message was never sent late.
      await app
        .data('history.in')
        .toMatchObject([{ payload: 'one', time: expect.any(Number) }, { payload: 'two' }]);
      expect(app.faults).toEqual([]);
    });
  }
});

describe('with no gateway', () => {
  async function expectEcho(data: string) {
    const files = { '/': pageWith('<nemo-app src="app.xml"></nemo-app>'), '/app.xml': appOf(data) };
    const host = await startStaticHost({
      files,
      csp: "default-src 'self' ws://127.0.0.1:*; require-trusted-types-for 'script'",
    });
    onTestFinished(() => host.close());
    const app = await open(host.url);
    await app.data('status.in.state').toBe('live');
    await say(app, '{"n": 1}');
    await app.data('history.in').toMatchObject([{ n: 1 }]);
    expect(app.faults).toEqual([]);
  }

  it.runIf(installed.mosquitto)('a browser speaks MQTT over a WebSocket', async () => {
    const port = await freePort();
    await (
      await mosquitto(
        `allow_anonymous true\nlistener ${port} 127.0.0.1\nprotocol websockets\nsocket_domain ipv4`,
      )
    ).start();
    await expectEcho(mqttLoop(`url="ws://127.0.0.1:${port}"`));
  });

  it.runIf(installed.nats)('a browser speaks NATS over a WebSocket', async () => {
    const port = await freePort();
    await (await nats(`websocket { listen: "127.0.0.1:${port}", no_tls: true }`)).start();
    await expectEcho(natsLoop(`url="ws://127.0.0.1:${port}"`));
  });
});

describe('credentials', () => {
  /** The right address works both ways, and the wrong one fails without showing its secret. */
  async function expectGuarded(
    loop: (address: string) => string,
    right: string,
    wrong: string,
    files = {},
  ) {
    const viewer = await (await startGateway(loop(right), files)).viewer();
    const source = viewer.watch('in');
    await source.status().toMatchObject({ state: 'live' });
    await viewer.publish('out', 'hello');
    await source.latest().toMatchObject({ payload: 'hello' });

    const stranger = await (await startGateway(loop(wrong), files)).viewer();
    await stranger
      .watch('in')
      .status()
      .toMatchObject({
        state: 'failed',
        error: expect.stringMatching(/authoriz|WRONGPASS|certificate/i),
      });
    expect((await stranger.publish('out', 'hello')).error).toBeTruthy();
    expect(JSON.stringify(stranger.frames)).not.toContain('mistaken');
  }

  it.runIf(installed.mosquitto && has('mosquitto_passwd'))('and TLS reach Mosquitto', async () => {
    const { path, write } = folderWith();
    execFileSync(
      'openssl',
      [
        'req',
        '-x509',
        '-newkey',
        'rsa:2048',
        '-nodes',
        '-keyout',
        path('key'),
        '-out',
        path('cert'),
        '-subj',
        '/CN=test',
        '-addext',
        'subjectAltName=IP:127.0.0.1',
      ],
      { stdio: 'ignore' },
    );
    write('users', 'operator:correct\n');
    execFileSync('mosquitto_passwd', ['-U', path('users')], { stdio: 'ignore' });
    const files = Object.fromEntries(
      ['key', 'cert', 'users'].map((name) => [name, readFileSync(path(name), 'utf8')]),
    );
    const broker = await mosquitto(
      'certfile $FOLDER/cert\nkeyfile $FOLDER/key\npassword_file $FOLDER/users',
      files,
    );
    await broker.start();
    const address = `host="127.0.0.1" port="${broker.port}" tls="true" username="operator"`;
    await expectGuarded(
      mqttLoop,
      `${address} ca="cert" password="correct"`,
      `${address} ca="cert" password="mistaken"`,
      { cert: files.cert },
    );
    await expectGuarded(
      mqttLoop,
      `${address} ca="cert" password="correct"`,
      `${address} password="correct"`,
      { cert: files.cert },
    );
  });

  it.runIf(installed.redis)('reach Redis', async () => {
    const broker = await redis('--requirepass', 'correct');
    await broker.start();
    await expectGuarded(
      redisLoop,
      `url="redis://127.0.0.1:${broker.port}" password="correct"`,
      `url="redis://:mistaken@127.0.0.1:${broker.port}"`,
    );
  });

  it.runIf(installed.nats)('reach NATS', async () => {
    const broker = await nats('authorization { user: operator, password: correct }');
    await broker.start();
    await expectGuarded(
      natsLoop,
      `url="nats://operator:correct@127.0.0.1:${broker.port}"`,
      `url="nats://127.0.0.1:${broker.port}" username="operator" password="mistaken"`,
    );
  });
});

describe('replicas', () => {
  it('with one `client-id` do not push each other off, and each gets the retained messages as keyed rows', async () => {
    const broker = installed.mosquitto ? await mosquitto() : await embeddedMqtt();
    await broker.start();
    const address = `host="127.0.0.1" port="${broker.port}" client-id="wall"`;
    const data = `<source name="in" type="mqtt" ${address} topics="sensors/#" key="topic"/><sink name="out" type="mqtt" ${address} topic="sensors/\${data.room}" retain="true"/>`;
    const [first, second] = [await startGateway(data), await startGateway(data)];
    const sender = await first.viewer();
    for (const [room, heat] of [
      ['attic', 1],
      ['cellar', 2],
      ['attic', 3],
    ])
      await sender.publish('out', { heat }, room);
    expect((await sender.publish('out', 1, '#')).error).toContain('one plain name');

    for (const gateway of [first, second]) {
      const source = (await gateway.viewer()).watch('in');
      await expect.poll(() => source.values().length).toBe(2);
      const late = (await gateway.viewer()).watch('in');
      await expect
        .poll(() => Object.fromEntries(late.frames()[0]?.snapshot.keyed ?? []))
        .toMatchObject({ 'sensors/attic': { heat: 3 }, 'sensors/cellar': { heat: 2 } });
    }
    expect([first.log.filter((line) => line.startsWith('source')), second.log]).toEqual([[], []]);
  });

  it.runIf(installed.nats)(
    'on a three-node NATS cluster outlive a node and a gateway',
    async () => {
      const routes = [await freePort(), await freePort(), await freePort()];
      const routeList = routes.map((port) => `"nats://127.0.0.1:${port}"`).join(', ');
      const nodes = await Promise.all(
        routes.map((port) =>
          nats(`cluster { name: test, listen: "127.0.0.1:${port}", routes: [${routeList}] }`),
        ),
      );
      for (const node of nodes) await node.start();
      // Each gateway is told of one node, and learns of the others from it.
      const gateways = await Promise.all(
        [0, 1].map((index) =>
          serve(
            folderWith({
              'app.xml': appOf(natsLoop(`url="nats://127.0.0.1:${nodes[index]!.port}"`)),
            }).path('app.xml'),
          ),
        ),
      );

      let preferred = 0;
      const balancer = createServer((client) => {
        const alive = gateways.filter(({ child }) => child.signalCode === null);
        const upstream = connect(
          Number(new URL(alive[preferred % alive.length]!.url).port),
          '127.0.0.1',
        );
        for (const [from, to] of [
          [client, upstream],
          [upstream, client],
        ])
          from!
            .on('error', () => {})
            .on('close', () => to!.destroy())
            .pipe(to!);
      }).listen(0, '127.0.0.1');
      await once(balancer, 'listening');
      onTestFinished(() => void balancer.close());

      const viewers = [];
      for (preferred of [0, 1]) {
        viewers.push(await open(`http://127.0.0.1:${(balancer.address() as AddressInfo).port}`));
        await viewers.at(-1)!.data('status.in.state').toBe('live');
      }
      const sender = await (
        await startGateway(natsLoop(`url="nats://127.0.0.1:${nodes[2]!.port}"`))
      ).viewer();
      const expectAllToHear = async (text: string) => {
        for (const { element } of viewers) {
          const sendAndRead = async () => (
            await sender.publish('out', text),
            element.evaluate((app: any) => app.getData('in.payload'))
          );
          await expect.poll(sendAndRead, { interval: 250 }).toBe(text);
        }
      };
      await expectAllToHear('all up');
      await nodes[0]!.kill();
      await expectAllToHear('a node down');
      await stop(gateways[1]!.child, 'SIGKILL');
      await expectAllToHear('a gateway down too');
      expect(await (await fetch(`${gateways[0]!.url}healthz`)).json()).toMatchObject({
        viewers: 2,
        sources: 1,
      });
    },
  );
});
