import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { repository } from '../scripts/support/run.js';
import { dashboardOn, standIn } from './support/dashboard.js';
import { folderWith } from './support/files.js';
import { nemo, serve, useBrowser } from './support/nemo.js';
import { listen } from './support/viewer.js';

const open = useBrowser();
const example = (name: string) => join(repository, 'apps/examples', name, 'app.yaml');

async function start(file: string, ...vars: string[]) {
  const app = await open(
    (
      await serve(
        file,
        vars.flatMap((pair) => ['--var', pair]),
      )
    ).url,
  );
  await app.diagnostics().toEqual([]);
  return { ...app, ...dashboardOn(app.page) };
}

test('the git example reads the repository that it is started in', async () => {
  const { root } = folderWith({ 'a b.txt': 'one\n' });
  const git = (...args: string[]) =>
    execFileSync('git', ['-c', 'user.name=ci', '-c', 'user.email=ci@example.com', ...args], {
      cwd: root,
      stdio: 'pipe',
    });
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Say "one"']]) git(...args);
  const rows = async (page: string, ...context: string[]) =>
    JSON.parse(
      (
        await nemo(
          [
            'test',
            example('git'),
            '--page',
            page,
            ...context.flatMap((pair) => ['--context', pair]),
          ],
          root,
        )
      ).stdout,
    );
  const [commit] = await rows('commits');
  expect(commit.subject).toBe('Say "one"');
  expect(await rows('files', `commits.hash=${commit.hash}`)).toEqual([
    { name: 'a b.txt', added: 1, removed: 0 },
  ]);
  expect((await rows('diff', `commits.hash=${commit.hash}`, 'path=a b.txt'))[0]).toContain(
    '+++ b/a b.txt',
  );
});

test('the process example lists this process', async () => {
  const { stdout, stderr } = await nemo(['test', example('processes'), '--page', 'processes']);
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toContainEqual(
    expect.objectContaining({ pid: process.pid, parent: process.ppid }),
  );
});

test('the Kubernetes example', async () => {
  const item = (name: string, rest: object) => ({
    items: [{ metadata: { name, creationTimestamp: '2024-01-01T00:00:00Z' }, ...rest }],
  });
  const kubectl = standIn({
    'get namespaces': item('shop', { status: { phase: 'Active' } }),
    'get pods -n shop': item('web-1', {
      status: { phase: 'Running', containerStatuses: [{ ready: true }, { ready: false }] },
    }),
    'get deployments -n shop': item('web', { spec: { replicas: 2 } }),
    'logs web-1 -n shop': 'listening',
    scale: 'scaled',
  });
  const { press, type, sees, column, settled, asked, crumbs } = await start(
    example('kubernetes'),
    `kubectl=${kubectl.path}`,
  );
  await column(1).toEqual(['shop']);
  await settled();
  await press('Enter');
  await column(2).toEqual(['1/2']);
  await settled();
  await press('Enter');
  await sees('listening');
  await press('Escape', 'Escape');
  await crumbs().toEqual(['Namespaces']);
  await press('d');
  await column(2).toEqual(['0/2']);
  await press('x');
  await asked();
  await press('Control+a');
  await type('5');
  await press('Enter');
  await kubectl
    .called('scale')
    .toEqual([['scale', 'deployment/web', '--namespace=shop', '--replicas=5']]);
});

test('the Docker example', async () => {
  const docker = standIn({
    ps: '{"ID":"a1","Names":"cache","State":"exited"}\n{"ID":"b2","Names":"web","State":"running"}',
    images: { Repository: 'nginx', Tag: 'stable', ID: 'c3' },
    'logs --follow --tail 500 a1': 'ready to accept',
    start: '',
  });
  const { press, sees, column, settled } = await start(example('docker'), `docker=${docker.path}`);
  await column(1).toEqual(['cache', 'web']);
  await settled();
  await press('x');
  await sees('Stop does not apply here.');
  await press('u');
  await docker.called('start').toEqual([['start', 'a1']]);
  await press('Enter');
  await sees('ready to accept');
  await press('i');
  await sees('nginx');
});

describe.skipIf(!process.env.NEMO_CORPUS)('real dashboards, by keyboard', () => {
  const real = (name: string) => join(process.env.NEMO_CORPUS!, 'termstack', name);

  test('the one with styles', async () => {
    const { page, press, column, status, settled } = await start(real('style-test.yaml'));
    await column(2).toEqual(['Running', 'Failed', 'Pending']);
    const colorOf = (text: string) =>
      page.getByText(text, { exact: true }).evaluate((cell) => getComputedStyle(cell).color);
    expect(await colorOf('0')).toBe(await colorOf('Failed'));
    expect(await colorOf('5')).not.toBe(await colorOf('0'));
    await settled();
    await press('j', 'j', 'j', 'k');
    await status().toBe('Row 2/3');
  });

  test('the one for an API', async () => {
    const all: Record<string, any[]> = {
      breeds: ['Pug', 'Akita'].map((name) => ({
        id: name[0],
        attributes: { name, description: `About the ${name}` },
      })),
      facts: [{ id: 'f', attributes: { body: 'They bark' } }],
      groups: [
        { id: 'g', attributes: { name: 'Toy' }, relationships: { breeds: { data: [{}, {}] } } },
      ],
    };
    const api = await listen((request, response) => {
      const [, kind = '', id] = request.url!.split('/');
      response.end(
        JSON.stringify({ data: id ? all[kind]?.find((item) => item.id === id) : all[kind] }),
      );
    });
    const { press, sees, column, crumbs, settled, faults } = await start(
      real('dog-api.yaml'),
      `api_base=${api.url}`,
    );
    await column(1).toEqual(['Akita', 'Pug']);
    await settled();
    await press('j', 'Enter');
    await sees('About the Pug');
    await press('Control+y');
    await sees('attributes');
    await crumbs().toEqual(['Dog Breeds', 'Pug', 'Pug (YAML)']);
    await press('Escape', 'Control+f');
    await column(1).toEqual(['They bark']);
    await press('Enter');
    await sees('body');
    await press('h', 'h', 'h', 'Control+g');
    await column(1).toEqual(['Toy']);
    await press('Enter');
    await column(3).toEqual(['2']);
    expect(faults).toEqual([]);
  });
});
