import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { repository } from '../scripts/support/run.js';
import { pageWith, startStaticHost } from '../scripts/support/static-host.js';
import { freePort, has, mosquitto, nats, redis } from './support/brokers.js';
import { folderWith } from './support/files.js';
import { announced, serve, useBrowser } from './support/nemo.js';
import { startGateway } from './support/viewer.js';

const corpus = process.env.NEMO_CORPUS;
const read = (name: string) => readFileSync(join(corpus!, 'nemo', name), 'utf8');

/** A copy of a corpus app whose brokers are on these loopback ports, and not on the default ones. */
function copyOf(name: string, [mqtt, redis, nats]: number[]) {
  const config = read(name)
    .replaceAll('localhost', '127.0.0.1')
    .replaceAll('1883', `${mqtt}`)
    .replaceAll('6379', `${redis}`)
    .replaceAll('4222', `${nats}`);
  return folderWith({ [name]: config, 'api.json': read('api.json') });
}

const EXPECTED = {
  basic: (app) => app.property('button', 'label').toBe('Click Me'),
  async calculator(app) {
    await app.property('btn_7', 'label').toBe('7');
    const [seven, eight, four] = await Promise.all(
      ['btn_7', 'btn_8', 'btn_4'].map((id) => app.page.locator(`#${id}`).boundingBox()),
    );
    expect([
      seven.y === eight.y,
      seven.x === four.x,
      Math.abs(seven.width - eight.width) < 1,
      seven.height > 40,
    ]).toEqual([true, true, true, true]);
  },
  async 'data-binding'(app) {
    await app.property('api_origin', 'text').toBe('test-origin');
    await app.property('tick_count', 'text').toMatch(/^[1-9]\d*$/);
  },
};

describe.runIf(corpus)('the corpus apps', () => {
  const open = useBrowser();
  const apps = [
    ...Object.keys(EXPECTED).flatMap((name) => [`${name}.xml`, `${name}.hcl`]),
    'calculator.nemo',
  ];
  const unusedPorts = async () => [await freePort(), await freePort(), await freePort()];

  async function expectToWork(name: string, url: string) {
    const app = await open(url);
    await EXPECTED[name.split('.')[0]!](app);
    await app.diagnostics().not.toContainEqual(expect.objectContaining({ severity: 'error' }));
    expect(app.faults).toEqual([]);
    return app;
  }

  it.each(apps)('%s draws from a static host under the strict CSP', async (name) => {
    const files = {
      '/': pageWith(
        `<nemo-app src="${name}"></nemo-app>`,
        '<link rel="stylesheet" href="page.css">',
      ),
      '/page.css': 'nemo-app { height: 600px }',
    };
    const host = await startStaticHost({
      files,
      folders: { '/': copyOf(name, await unusedPorts()).root },
    });
    onTestFinished(() => host.close());
    const app = await expectToWork(name, host.url);
    if (!name.startsWith('data')) return;
    await app.diagnostics().toContainEqual(
      expect.objectContaining({
        code: 'needs-gateway',
        line: expect.any(Number),
        hint: expect.stringContaining(`nemo serve ${name}`),
      }),
    );
  });

  it.each(apps)('%s draws from nemo serve', async (name) => {
    await expectToWork(name, (await serve(copyOf(name, await unusedPorts()).path(name))).url);
  });

  it('are served by the start script, from the folder where it was called', async () => {
    const env = { ...process.env, INIT_CWD: copyOf('basic.hcl', []).root };
    const child = spawn(
      process.execPath,
      ['--import', 'tsx', 'scripts/start.ts', '--port', '0', 'basic.hcl'],
      { cwd: repository, env },
    );
    onTestFinished(() => void child.kill());
    await expectToWork('basic.hcl', (await announced(child)).url);
  });

  it
    .runIf(has('mosquitto') && has('redis-server') && has('nats-server'))
    .each(['data-binding.xml', 'data-binding.hcl'])(
    '%s shows messages from three real brokers',
    async (name) => {
      const brokers = [await mosquitto(), await redis(), await nats()];
      await Promise.all(brokers.map((broker) => broker.start()));
      const ports = brokers.map(({ port }) => port);
      const app = await open((await serve(copyOf(name, ports).path(name))).url);
      for (const source of ['sensors', 'events', 'messages'])
        await app.data(`status.${source}.state`).toBe('live');

      const sender =
        await startGateway(`<sink name="m" type="mqtt" host="127.0.0.1" port="${ports[0]}" topic="sensors/attic"/>
      <sink name="r" type="redis" url="redis://127.0.0.1:${ports[1]}" channel="notifications"/>
      <sink name="n" type="nats" url="nats://127.0.0.1:${ports[2]}" subject="updates.db.size"/>`);
      const viewer = await sender.viewer();
      for (const [sink, value] of [
        ['m', { celsius: 21.5 }],
        ['r', 'backup done'],
        ['n', 42],
      ] as const)
        await viewer.publish(sink, value);
      const shown = {
        mqtt_topic: 'sensors/attic',
        mqtt_payload: '{"celsius":21.5}',
        redis_channel: 'notifications',
        redis_payload: 'backup done',
        nats_subject: 'updates.db.size',
        nats_payload: '42',
      };
      for (const [id, text] of Object.entries(shown)) await app.property(id, 'text').toBe(text);
    },
  );
});
