import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocketServer } from 'ws';
import { isFirefoxRun } from '../scripts/support/firefox.js';
import { pageWith, startStaticHost } from '../scripts/support/static-host.js';
import { expectAccessible } from './support/axe.js';
import { dashboardOn, standIn } from './support/dashboard.js';
import { folderWith } from './support/files.js';
import { nemo, serve, useBrowser } from './support/nemo.js';
import { listen } from './support/viewer.js';

const open = useBrowser();
const ODD = `a b'; touch x; $(id) "`;
const HOSTS = [
  { name: 'api', zone: 'west', load: 3 },
  { name: 'Db', zone: 'east', load: 0 },
  { name: ODD, zone: 'west', load: 9 },
];
const yaml = (pages: string, more = '') =>
  `version: v1\napp: {name: Fleet}\nstart: hosts\n${more}\npages:${pages}`;
const fleet = (api = 'http://127.0.0.1:1') =>
  yaml(
    `
  hosts:
    title: Hosts
    data: {command: "{{ tool }} list", items: $.hosts}
    view:
      layout: table
      multi_select: true
      columns: [{path: $.name, display: Name}, {path: $.load, display: Load, transform: "{{ value }}x"}]
    next:
      - {condition: "{{ load == '0' }}", page: broken}
      - default: host
    actions:
      - {key: x, name: Restart, confirm: "Restart {{ name }}?", command: "{{ tool }} restart {{ name }}", success_message: "Restarted {{ zone }}", refresh: true}
      - {key: ctrl+w, name: Shell, shell: true, command: "{{ tool }} shell '{{ name }}' {{ name }}", condition: "{{ load > 5 }}"}
      - {key: p, name: Post, http: {method: POST, url: "${api}/{{ name }}", headers: {X-Key: "{{ key }}"}, body: '{"n": "{{ name }}"}'}}
      - {key: f, name: Fail, command: "{{ tool }} fail", error_message: Broke}
      - {key: n, name: Note, script: "local note = prompt('Note for ' .. row.name) exec({globals.tool, 'note', note}) return 'Got ' .. http('${api}/').word"}
      - {key: z, name: Spin, script: "while true do pcall(function() while true do end end) end"}
      - {key: o, name: Os, script: "return tostring(io) .. tostring(os.execute) .. exec(globals.tool .. ' note $HOME;')"}
  host:
    title: "Host {{ hosts.name }}"
    data: {command: "{{ tool }}", args: [show, "{{ hosts.name }}"], cache: 1h}
    view: {layout: detail, sections: [{title: System, fields: {Kernel: $.kernel, Disk: "{{ disk | filesizeformat }}"}}]}
  broken:
    title: Broken
    data: {command: "{{ tool }} missing"}
    view: {layout: yaml}
`,
    'globals: {tool: none, key: sesame-key}\nkeybindings: {global: {F1: help}, custom: {R: restart}}',
  );

async function start(config = fleet(), files: Record<string, string> = {}) {
  const tool = standIn({
    list: { hosts: HOSTS },
    show: { kernel: 'six', disk: 2048 },
    restart: '',
    shell: '',
    note: 'noted',
  });
  const folder = folderWith({ 'app.yaml': config, ...files });
  for (const name of Object.keys(files)) chmodSync(folder.path(name), 0o755);
  const server = await serve(folder.path('app.yaml'), ['--var', `tool=${tool.path}`]);
  const app = await open(server.url);
  return { tool, folder, server, ...app, ...dashboardOn(app.page) };
}

async function startFleet(api?: string) {
  const app = await start(fleet(api));
  await app.status().toBe('Row 1/3');
  await app.settled();
  return app;
}

test('drills down, and comes back to the same row by key and by the browser', async () => {
  const { press, sees, crumbs, status, settled, page, tool, folder, faults, server } =
    await startFleet();
  await press('G');
  await status().toBe('Row 3/3');
  await press('Enter');
  await sees('2 KiB');
  await crumbs().toEqual(['Hosts', `Host ${ODD}`]);
  await press('Escape');
  await status().toBe('Row 3/3');
  await press('l');
  await sees('six');
  await tool.called('show').toEqual([['show', ODD]]);

  folder.write('app.yaml', fleet().replace('Host {{', 'Node {{'));
  await crumbs().toEqual(['Hosts', `Node ${ODD}`]);
  await page.goBack();
  await status().toBe('Row 3/3');
  await settled();
  await press('k', 'Enter');
  await sees(/exit code 3: no such thing/);
  await page.getByRole('button', { name: /retry|again/i }).click();
  await tool.called('missing').toHaveLength(2);
  await page.getByRole('button', { name: 'Hosts' }).click();
  await status().toBe('Row 2/3');

  expect(faults).toEqual([]);
  expect(await (await fetch(new URL('/_nemo.json', server.url))).text()).not.toMatch(
    /sesame|tool\.cjs|prompt\(/,
  );
});

test('searches, sorts, shows YAML and help, takes commands and quits', async () => {
  const { press, type, sees, column, status, settled, asked, crumbs, page } = await startFleet();
  await press('s');
  await column(1).toEqual([ODD, 'api', 'Db']);
  await press('s', 'S');
  await column(2).toEqual(['9x', '3x', '0x']);

  await press('/');
  await type('db');
  await column(1).toEqual(['Db']);
  await press('Control+i');
  await column(1).toEqual([]);
  await press('Control+i', 'Enter');
  await status().toBe('Filtered: 1/3 · Row 1/1');
  await press('y');
  await sees('zone');
  await press('Escape');
  await column(1).toEqual(['Db']);
  await press('Escape');
  await column(1).toHaveLength(3);
  await press('/', 'ArrowUp', 'Enter');
  await column(1).toEqual(['Db']);

  await press('F1');
  await sees('Fleet help');
  await asked();
  await press('?');
  await settled();
  // Firefox's driver reports no downloads.
  if (!isFirefoxRun) {
    const saved = page.waitForEvent('download');
    await press(':');
    await type('export');
    await press('Enter');
    expect(readFileSync(await (await saved).path(), 'utf8')).toBe('\ufeffName,Load\r\nDb,0\r\n');
  }
  await press(':');
  await type('bro');
  await press('Tab', 'Enter');
  await crumbs().toEqual(['Hosts', 'Broken']);
  await press('q');
  await asked();
  await press('y');
  await sees('Fleet has stopped.');
});

test('runs commands and requests on rows, whose data stays data', async () => {
  const requests: unknown[] = [];
  const api = await listen(async (request, response) => {
    requests.push([request.url, request.headers['x-key'], JSON.parse(await text(request))]);
    response.end();
  });
  const { press, sees, status, settled, asked, tool, folder, page } = await startFleet(api.url);
  await press('f');
  await sees(/Broke: .*exit code 3: no such thing/);
  await page.getByRole('button', { name: 'Retry' }).click();
  await tool.called('fail').toHaveLength(2);
  await page.getByText('api', { exact: true }).click();
  await press('G');
  await status().toMatch('Row 3/3');
  await press('Space', 'a');
  await status().toMatch('3 selected');

  await press('A');
  await asked();
  await press('j', 'Enter');
  await tool.called('shell').toEqual([['shell', ODD, ODD]]);
  await settled();
  await press('x');
  await asked();
  await press('n');
  await settled();
  await press('R');
  await sees('Restart: 3 rows');
  await asked();
  await press('y');
  await sees('Restarted east');
  await tool.called('restart').toEqual(HOSTS.map(({ name }) => ['restart', name]));
  await tool.called('list').toHaveLength(2);
  await press('p');
  await expect
    .poll(() => requests[2])
    .toEqual([`/${encodeURIComponent(ODD)}`, 'sesame-key', { n: ODD }]);
  expect([folder.path('x'), 'x'].filter(existsSync)).toEqual([]);
});

test('shows why a server refused an action, less the key that was sent', async () => {
  const api = await listen((request, response) =>
    response
      .writeHead(409)
      .end(JSON.stringify({ error: `Locked for ${request.headers['x-key']}` })),
  );
  const { press, sees } = await startFleet(api.url);
  await press('p');
  await sees('409 Conflict. Locked for [hidden]');
});

test('runs Lua in the gateway, within its limits', async () => {
  const api = await listen((_request, response) => response.end('{"word": "pong", "none": null}'));
  const { press, type, sees, asked, tool } = await startFleet(api.url);
  await press('n');
  await sees('Note for api');
  await asked();
  await type('$(id) q');
  await press('Enter');
  await sees('Got pong');
  await press('o');
  await sees('nilnilnoted');
  await tool.called('note').toEqual([
    ['note', '$(id) q'],
    ['note', '$HOME;'],
  ]);
  await press('z');
  await sees(/limit of 10000000 instructions/);
});

test('merges sources, splits the page, and follows streams', async () => {
  const { server, url } = await listen();
  new WebSocketServer({ server }).on('connection', (socket) => socket.send('from a socket'));
  const config = yaml(
    `
  hosts:
    title: Hosts
    color: magenta
    data:
      merge: true
      refresh_interval: 300ms
      sources:
        - {id: a, type: cli, command: "{{ tool }} list", items: "$.hosts[0]"}
        - {id: b, adapter: script, script: more.sh}
        - {id: c, type: cli, command: "{{ tool }} missing", optional: true}
    view:
      type: split
      panes:
        - {type: table, columns: [{path: $.name, display: Name}]}
        - {type: detail, fields: {Where: "in the {{ zone }}"}}
  command: {title: C, data: {type: stream, command: "printf 'one\\\\ntwo\\\\nERROR three\\\\n'", buffer_size: 2}, view: {type: logs, filters: [{name: Errors, key: r, pattern: ERROR}]}}
  socket: {title: S, data: {type: stream, websocket: "${url.replace('http', 'ws')}"}, view: {type: logs}}
  file: {title: F, data: {type: stream, file: "{{ log | default(value=0) }}.log"}, view: {type: logs}}
`,
    'globals: {site: north}',
  );
  const script = `#!${process.execPath}\nconsole.log(JSON.stringify([{name: 'extra', zone: JSON.parse(process.env.TERMSTACK_CONTEXT).globals.site}]))`;
  const { press, type, sees, column, settled, tool, folder, page } = await start(config, {
    'more.sh': script,
    'a.log': 'first\n',
  });
  const go = async (line: string) => (await press(':'), await type(line), await press('Enter'));
  const lines = () => expect.poll(() => page.locator('nemo-logs .message').allInnerTexts());
  await column(1).toEqual(['api', 'extra']);
  await sees('in the west');
  await settled();
  await press('j');
  await sees('in the north');
  await expect
    .poll(() => tool.calls().filter(([verb]) => verb === 'list').length)
    .toBeGreaterThan(1);
  await press('F6');
  await page.locator('.pane:focus-within nemo-detail').waitFor();

  await go('command');
  await lines().toEqual(['two', 'ERROR three']);
  await settled();
  await press('r');
  await lines().toEqual(['ERROR three']);
  await go('socket');
  await lines().toEqual(['from a socket']);
  await go('file log=a');
  await lines().toEqual(['first']);
  folder.write('a.log', 'first\nsecond\n');
  await lines().toEqual(['first', 'second']);
});

test('runs from a static host with an adapter, and takes keys only while it has the focus', async () => {
  const host = await startStaticHost({
    files: {
      '/': pageWith(
        `<input id="own"><nemo-app src="app.yaml" vars='{"list": "hosts"}'></nemo-app>`,
      ),
      '/app.yaml': yaml(
        `
  hosts: {title: Hosts, data: {type: http, url: "./{{ list }}.json"}, view: {type: table, columns: [{path: $.name, display: Name}]}, next: {page: echo}}`,
        'globals: {list: none}\nadapters: [echo]',
      ),
      '/hosts.json': JSON.stringify(HOSTS),
      '/echo/manifest.yaml':
        'name: echo\nplugin: echo.js\nsources: [echo]\npages: {echo: {title: Echo, data: {adapter: echo, say: "zone {{ hosts.zone }}"}, view: {type: text}}}',
      '/echo/echo.js': `export const manifest = {name: 'echo', version: '1', capabilities: ['data-source']};
        export const register = (registry) => registry.register_source('echo', ({say}, feed) => feed.message(say));`,
    },
  });
  onTestFinished(() => host.close());
  const { page, faults, diagnostics } = await open(host.url);
  const { status, sees, type } = dashboardOn(page);
  await status().toBe('Row 1/3');
  await page.locator('#own').focus();
  await type('jj');
  expect(await page.locator('#own').inputValue()).toBe('jj');
  await page.getByText('Db', { exact: true }).dblclick();
  // Firefox's driver makes two single clicks of that.
  if (isFirefoxRun) await page.keyboard.press('Enter');
  await sees('zone east');
  await diagnostics().toEqual([]);
  expect(faults).toEqual([]);
});

test('restores the scroll and the filter, keeps a bounded history, and times out', async () => {
  const rows = Array.from({ length: 300 }, (_, id) => ({ id, name: `node-${id}` }));
  let isAnswering = true;
  const api = await listen(
    (_request, response) => isAnswering && response.end(JSON.stringify(rows)),
  );
  const config = yaml(`
  hosts:
    title: Hosts
    data: {type: http, url: "${api.url}"}
    view: {type: table, columns: [{path: $.name, display: Name}]}
    next: {page: slow, context: {kind: constant, label: "n{{ id }}"}}
  slow:
    title: "{{ kind }} {{ label }}"
    data: {command: sleep 60, timeout: 100ms}
    view: {type: text}
`).replace('name: Fleet', 'name: Fleet, history_size: 2');
  const { press, type, sees, status, settled, crumbs, page } = await start(config);
  const scroll = () => page.locator('nemo-table').evaluate((table: any) => table.scrollOffset);
  await status().toBe('Row 1/300');
  await settled();
  await press('/');
  await type('node-2');
  await press('Enter');
  await status().toBe('Filtered: 111/300 · Row 1/111');
  await press('G');
  await status().toMatch('Row 111/111');
  await press('k', 'k');
  await status().toMatch('Row 109/111');
  const before = await scroll();
  expect(before).toBeGreaterThan(0);

  await press('Enter');
  await crumbs().toEqual(['Hosts', 'constant n297']);
  await sees(/Timed out after 0.1 s/);
  isAnswering = false;
  await press('Escape');
  await status().toBe('Filtered: 111/300 · Row 109/111 · Loading…');
  await expect.poll(scroll).toBe(before);

  for (const line of ['slow label=a', 'slow label=b', 'slow label=c']) {
    await press(':');
    await type(line);
    await press('Enter');
  }
  await crumbs().toEqual(['constant a', 'constant b', 'constant c']);
});

test('copies a row, and keeps toasts off the status bar', async () => {
  const { press, type, sees, page } = await startFleet();
  await page.evaluate(() => {
    navigator.clipboard.writeText = async (text) => void ((window as any).copied = text);
  });
  await press('j', ':');
  await type('copy');
  await press('Enter');
  await sees('Copied');
  expect(JSON.parse(await page.evaluate(() => (window as any).copied))).toEqual(HOSTS[1]);
  const bar = (await page.locator('nemo-dashboard footer').boundingBox())!;
  const toast = page.locator('nemo-toast nemo-alert');
  const toastEnd = () => toast.evaluate((card) => card.getBoundingClientRect().bottom);
  await expect.poll(() => toast.evaluate((card) => card.style.bottom)).toBe('16px');
  await expect.poll(toastEnd).toBeLessThan(bar.y);
});

test('Ctrl+R stops the fetches, and starts them again', async () => {
  let fetches = 0;
  const api = await listen((_request, response) => response.end(`[{"n": ${++fetches}}]`));
  const { press, status, settled, page } = await start(
    yaml(`
  hosts:
    title: Hosts
    data: {url: "${api.url}", refresh_interval: 1h}
    view: {type: table, columns: [{path: $.n, display: N}]}`),
  );
  await status().toBe('Row 1/1');
  await settled();
  await page.clock.install();
  await press('Control+r', 'Control+r', 'Control+r');
  await status().toBe('Row 1/1 · Auto-refresh off');
  const feed = await page
    .locator('nemo-dashboard')
    .evaluateHandle((dashboard: any) => dashboard.screen.feed);
  await page.clock.fastForward('01:00:01');
  expect([await feed.evaluate(({ isLoading }) => isLoading), fetches]).toEqual([false, 1]);
  await press('Control+r');
  await status().toBe('Row 1/1');
  await page.clock.fastForward('01:00:01');
  await expect.poll(() => fetches).toBe(2);
});

test('searches the fields of a detail view', async () => {
  const { press, type, sees, page } = await startFleet();
  await press('Enter');
  await sees('six');
  await press('/');
  await type('kib');
  const lines = page.locator('nemo-data-view [part~="row"]');
  await expect
    .poll(async () => (await lines.allInnerTexts()).join().replace(/\s+/g, ''))
    .toBe('System:,Disk:"2KiB"');
  await press('Escape');
  await page.locator('nemo-detail').getByText('six').waitFor();
});

test('shows a row as YAML in a dashboard that has only tables', async () => {
  const { press, status, settled, page } = await start(
    yaml(`
  hosts:
    title: Hosts
    data: {command: echo, args: ['[{"name": "api", "zone": "west"}]']}
    view: {type: table, columns: [{path: $.name, display: Name}]}`),
  );
  await status().toBe('Row 1/1');
  await settled();
  await press('y');
  await page.locator('nemo-data-view').getByText('west').waitFor();
  await settled();
});

test('nests splits, and is accessible in each state', async () => {
  const config = yaml(
    `
  hosts:
    title: Hosts
    data: {command: "{{ tool }} list", items: $.hosts}
    view:
      type: split
      panes:
        - type: table
          columns: [{path: $.name, display: Name, style: [{default: true, color: yellow, bg: blue}]}]
          row_style: [{condition: "{{ load == 0 }}", dim: true}]
        - type: split
          direction: vertical
          panes: [{type: detail, fields: {Where: "in the {{ zone }}"}}, {type: yaml}]
  log: {title: Log, data: {type: stream, command: echo, args: ['{"hello": 1}']}, view: {type: logs, syntax: auto}}
  broken: {title: Broken, data: {command: "{{ tool }} missing"}, view: {type: text}}
`,
    'globals: {tool: none}',
  );
  const { press, type, sees, settled, asked, page } = await start(config);
  await sees('in the west');
  await settled();
  await press('j');
  await sees('in the east');
  const [table, detail, raw] = await Promise.all(
    (await page.locator('.pane').all()).map(async (pane) => (await pane.boundingBox())!),
  );
  expect(detail!.x).toBeGreaterThanOrEqual(table!.x + table!.width);
  expect(raw!.x).toBe(detail!.x);
  expect(raw!.y).toBeGreaterThanOrEqual(detail!.y + detail!.height);
  expect(raw!.y + raw!.height).toBeCloseTo(table!.y + table!.height, 0);
  await press('F6', 'F6');
  await page.locator('.pane:focus-within nemo-data-view').waitFor();
  await expectAccessible(page);

  await press('?');
  await asked();
  await expectAccessible(page);
  await press('?');
  await settled();
  await press(':');
  await type('log');
  await expectAccessible(page);
  await press('Enter');
  await page.locator('nemo-logs .message span', { hasText: 'hello' }).waitFor();
  await expectAccessible(page);
  await press(':');
  await type('broken');
  await press('Enter');
  await sees(/no such thing/);
  await expectAccessible(page);
});

test("drops a stream's lines once they are older than buffer_time", async () => {
  const { server, url } = await listen();
  const sockets = new WebSocketServer({ server });
  const send = (line: string) => sockets.clients.forEach((socket) => socket.send(line));
  const { page } = await start(
    yaml(`
  hosts:
    title: Hosts
    data: {type: stream, websocket: "${url.replace('http', 'ws')}", buffer_time: 1h}
    view: {type: logs}`),
  );
  const lines = () => expect.poll(() => page.locator('nemo-logs .message').allInnerTexts());
  await expect.poll(() => sockets.clients.size).toBe(1);
  await page.clock.install();
  send('old');
  await lines().toEqual(['old']);
  await page.clock.fastForward('40:00');
  send('new');
  await lines().toEqual(['old', 'new']);
  await page.clock.fastForward('30:00');
  await lines().toEqual(['new']);
});

test('fills and sorts cells, lets a global win over a field, and keeps rows that went stale', async () => {
  const posted: unknown[] = [];
  let isDown = false;
  const api = await listen((request, response) => {
    if (request.method === 'POST') posted.push(request.url);
    response
      .writeHead(isDown ? 500 : 200)
      .end(
        '[{"name": "node-2", "tags": ["a", "b"], "n": 2.0, "site": "east"}, {"n": null}, {"name": "Node-10"}]',
      );
  });
  const { press, sees, column, crumbs, settled, page } = await start(
    yaml(
      `
  hosts:
    title: "{{ throw(message='no title') }}"
    data: {url: "${api.url}"}
    view:
      type: table
      sort: {column: $.name, order: desc}
      columns:
        - {path: $.name, display: Name}
        - {path: $.tags, display: Tags}
        - {path: $.n, display: N}
        - {path: $.site, display: Site, transform: "{{ value | default(value='-') }}"}
    actions: [{key: alt+x, name: Post, http: {method: POST, url: "${api.url}/{{ site }}/{{ row.site }}"}}]`,
      'globals: {site: west}',
    ),
  );
  await crumbs().toEqual(['hosts']);
  await column(1).toEqual(['Node-10', 'node-2', '']);
  await column(2).toEqual(['', 'a, b', '']);
  await column(3).toEqual(['', '2', '']);
  await column(4).toEqual(['-', 'east', '-']);
  await settled();
  await press('j', 'Alt+x');
  await sees('Done');
  expect(posted).toEqual(['/west/east']);

  isDown = true;
  await press('r');
  const state = () => page.locator('nemo-table').evaluate((table: any) => table.status.state);
  await expect.poll(state).toBe('stale');
  await column(1).toHaveLength(3);
});

test('nemo test prints the rows of a page or a source', async () => {
  const tool = standIn({
    list: { hosts: [{ name: '=sum', load: 1 }] },
    'show api': { kernel: 'six' },
  });
  const file = folderWith({ 'app.yaml': fleet() }).path('app.yaml');
  const run = (...args: string[]) => nemo(['test', file, '--var', `tool=${tool.path}`, ...args]);
  const [csv, detail, source, lacking, unknown, bare] = await Promise.all([
    run('--page', 'hosts', '--format', 'csv'),
    run('--page', 'host', '--context', 'hosts.name=api'),
    run('--source', 'hosts'),
    run('--page', 'host'),
    run('--page', 'hots'),
    run(),
  ]);
  expect(csv).toEqual({ code: 0, stdout: "Name,Load\r\n'=sum,1\r\n", stderr: '' });
  expect(JSON.parse(detail.stdout)).toEqual([{ kernel: 'six' }]);
  expect(JSON.parse(source.stdout)).toEqual([{ name: '=sum', load: 1 }]);
  expect(lacking).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/`hosts.name` is not defined.*--context/),
  });
  expect(unknown).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('did you mean `hosts`'),
  });
  expect(bare.code).toBe(2);
});
