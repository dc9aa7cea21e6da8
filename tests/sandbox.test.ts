import { expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { startBackEnd, type Routes } from './support/back-end.js';
import { useViews } from './support/open-view.js';

const { openView } = useViews();

const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
const script = (body, attributes = '') =>
  `<script on-load="start" ${attributes}>fn start(id, data) { ${body} }</script><label text="x"/>`;

async function openSandbox(write: (url: string) => string, settings = {}) {
  const routes: Routes = {
    'GET /api/moved': () => [302, '', { location: '/out' }],
    'POST /api/moved': () => [307, '', { location: '/out' }],
    'GET /api/rows': () => [200, [{ a: 'inside' }]],
    'GET /api/a.svg': () => [200, PICTURE, { 'content-type': 'image/svg+xml' }],
  };
  const server = await startBackEnd(routes);
  const allow = `${server.url}/api`;
  const view = await openView(write(server.url), { sandbox: true, allow, ...settings });
  const refusals = () =>
    expect.poll(() =>
      view.element.evaluate((app: any) =>
        app.diagnostics
          .flatMap(({ code, message }) => (code === 'sandbox' ? message : []))
          .join('\n'),
      ),
    );
  return { server, refusals, ...view };
}

const socket = (url) => url.replace('http', 'ws');
const REQUESTS: Record<string, [write: (url: string) => string, press?: string]> = {
  table: [(url) => `<table source="${url}"/>`],
  sse: [(url) => `<source name="s" type="sse" url="${url}"/>`],
  file: [(url) => `<source name="s" type="file" path="${url}"/>`],
  form: [(url) => `<form action="${url}"/>`, 'button'],
  button: [(url) => `<button label="Go" action="${url}"/>`, 'button'],
  options: [(url) => `<searchable-select name="a" api-source="${url}"/>`, 'combobox'],
  include: [(url) => `<include href="${url}"/>`],
  script: [(url) => `<script src="${url}.rhai"/>`],
  'script HTTP': [(url) => script(`http_get("${url}");`)],
  theme: [(url) => `<app><theme name="${url}"/></app>`],
  image: [(url) => `<image src="${url}"/>`],
  avatar: [(url) => `<avatar src="${url}"/>`],
  svg: [(url) => `<svg src="${url}"/>`],
  'image in svg': [
    (url) => `<svg viewBox="0 0 9 9"><image href="${url}" width="9" height="9"/></svg>`,
  ],
  markdown: [(url) => `<markdown image-hosts="*" content="![a](${url})"/>`],
  html: [(url) => `<stack><html content="&lt;img src='${url}'>"/></stack>`],
};
const OTHERS: typeof REQUESTS = {
  websocket: [(url) => `<source name="s" type="websocket" url="${socket(url)}"/>`],
  mqtt: [(url) => `<source name="s" type="mqtt" url="${socket(url)}" topic="a"/>`],
  nats: [(url) => `<source name="s" type="nats" url="${socket(url)}" subject="a"/>`],
  chat: [(url) => `<chat stream="${url}"/>`],
  'header link': [(url) => `<app><window><header-bar github-url="${url}"/></window></app>`],
  'cell link': [(url) => `<table data='[{"a":"${url}"}]'><column key="a" format="link"/></table>`],
};

test.each(Object.entries({ ...REQUESTS, ...OTHERS }))(
  '%s: refused outside `allow`',
  async (_, [write, press]) => {
    const { server, page, refusals } = await openSandbox((url) => write(`${url}/api/../api-admin`));
    if (press)
      await page
        .getByRole(press as 'button')
        .first()
        .click();
    await refusals().toContain('/api-admin');
    expect([server.seen(), await page.locator('a[href], img[src]').count()]).toEqual([[], 0]);
  },
);

const { script: _script, ...REDIRECTED } = REQUESTS;
test.each(Object.entries(REDIRECTED))('%s: no redirect is followed', async (_, [write, press]) => {
  const { server, page, refusals } = await openSandbox((url) => write(`${url}/api/moved`));
  if (press)
    await page
      .getByRole(press as 'button')
      .first()
      .click();
  await refusals().toContain('follows no redirect');
  expect(server.seen().filter((line) => !line.includes('/api/moved'))).toEqual([]);
  expect(await page.locator('img[src]').count()).toBe(0);
});

test('what `allow` lists works, and a link leaves the page where it is', async () => {
  const { server, page, diagnostics, host, faults } = await openSandbox(
    (url) => `<table source="${url}/api/rows"/><image src="${url}/api/a.svg"/>
      <chat stream="${url}/api/chat"/><nav-link label="More" href="${url}/api/rows"/>`,
  );
  await page.getByRole('gridcell', { name: 'inside' }).waitFor();
  await expect.poll(() => page.locator('img').evaluate((image: any) => image.naturalWidth)).toBe(9);
  await expect.poll(server.seen).toContain('SOCKET /api/chat');
  const [tab] = await Promise.all([page.waitForEvent('popup'), page.getByRole('link').click()]);
  await tab.close();
  await diagnostics().toEqual([]);
  expect([page.url(), faults]).toEqual([`${host.url}/`, []]);
});

test('colours and styles fetch nothing', async () => {
  const { server, page } = await openSandbox((url) => {
    const color = `var(--none, url(${url}/out))`;
    return `<source name="s" type="timer" payload='{"c": "${color}"}'/>
      <app><theme font-family="a; background: url(${url}/out)"><extend><color key="background" value="${color}"/></extend></theme></app>
      ${['progress', 'divider', 'spinner', 'gauge', 'stat', 'avatar'].map((name) => `<${name} value="5" bind-color="s.payload.c" bind-background="s.payload.c"/>`).join('')}
      <html content="&lt;p style='background: url(${url}/out)'>a&lt;/p>"/>
      <svg viewBox="0 0 9 9"><style>@import url(${url}/out);</style><rect fill="url(${url}/out#a)"/></svg>`;
  });
  await page.locator('rect').waitFor({ state: 'attached' });
  await page.screenshot();
  expect(server.seen()).toEqual([]);
  const styles = await page
    .locator('[style]')
    .evaluateAll((nodes) => nodes.map((node) => node.getAttribute('style')));
  expect(styles.join()).not.toContain('url(');
});

test.each([
  ['plugins', (url) => `<app><plugins><plugin name="p" src="${url}/api/p.js"/></plugins></app>`],
  ['gateway', (url) => `<app gateway="${url}/api/gateway"/>`],
  ['gateway', () => '<source name="s" type="gateway"/>'],
  ['`env`', () => '<label text="${env.TOKEN}"/>'],
  ['`system`', () => script('set_data("got", env("TOKEN"));', 'features="system"')],
  ['`file-io`', () => script('open_file("a", "w").write("b");', 'features="file-io"')],
  ['javascript:', () => '<markdown content="[a](javascript:void(0))"/>'],
  ["page's URL", () => '<markdown content="[a](#there)"/>'],
  ['`pattern`', () => '<input pattern="a+"/>'],
  ['`messages`', () => `<chat messages='[{"role":"user"}]'/>`],
  ['every 1 s', () => '<source name="s" type="timer" interval="10ms"/>'],
  [
    '32 sources',
    () => Array.from({ length: 33 }, (_, n) => `<source name="s${n}" type="timer"/>`).join(''),
  ],
  ['2000 components', () => '<label n:for="n in range(2001)" text="a"/>'],
  [
    '2000 components',
    () => `<source name="s" type="timer" payload="${JSON.stringify([...Array(50).keys()])}"/>
    <stack n:for="a in data.s.payload"><stack n:for="b in data.s.payload"/></stack>`,
  ],
])('refuses: %s', async (words, write) => {
  const { server, page, element, refusals } = await openSandbox(write, {
    env: { TOKEN: 'hush' },
    gateway: '/gateway',
  });
  await refusals().toContain(words);
  expect(await element.evaluate((app: any) => [localStorage.length, app.getData('got')])).toEqual([
    0,
    undefined,
  ]);
  expect([
    server.seen(),
    await page.getByText('hush').count(),
    await page.locator('a').count(),
  ]).toEqual([[], 0, 0]);
  expect(await page.locator('nemo-stack').count()).toBeLessThanOrEqual(2000);
});

test('requests are capped', async () => {
  const { server, refusals } = await openSandbox((url) =>
    Array.from({ length: 150 }, (_, n) => `<image src="${url}/api/none?${n}"/>`).join(''),
  );
  await refusals().toContain('requests a second');
  expect(new Set(server.seen()).size).toBeLessThan(150);
});

test("a router never uses the page's URL, whoever asks", async () => {
  const { page, host, refusals } = await openSandbox(
    () => `<script on-load="start">fn start(id, data) { set_component_property("r", "history", "hash"); }</script>
      <app title="Mine"/><nav-link label="Two" route="/two"/>
      <router id="r" default="/"><route path="/"/><route path="/two"><label text="Second"/></route></router>`,
  );
  await refusals().toContain("page's URL");
  await page.getByRole('link').click();
  await page.getByText('Second').waitFor();
  expect([page.url(), await page.title()]).toEqual([`${host.url}/`, 'Test']);
});

test('overlays and margins stay in the box', async () => {
  const { page, element } = await openSandbox(
    () =>
      `<panel margin-top="-150" height="3000"/><modal open="true" width="3000"><label text="Hi"/></modal>`,
  );
  await element.evaluate(
    (app) => (app.style.cssText = 'width: 300px; height: 200px; margin: 200px'),
  );
  await page.getByRole('dialog').waitFor();
  const points = [
    [100, 100],
    [300, 150],
    [300, 450],
    [640, 360],
  ];
  const hits = await page.evaluate(
    (all) => all.map(([x, y]) => document.elementFromPoint(x!, y!)?.localName),
    points,
  );
  expect(hits).not.toContain('nemo-app');
  expect(await page.locator('dialog').evaluate((dialog) => dialog.matches(':modal'))).toBe(false);
});

test('turning the sandbox on ends what the config had opened', async () => {
  const server = await startBackEnd();
  const { element } = await openView(`<chat stream="${server.url}/chat"/>`);
  await expect.poll(() => server.sockets).toHaveLength(1);
  await element.evaluate((app) => app.setAttribute('sandbox', ''));
  await expect
    .poll(() => server.sockets.map(({ readyState }) => readyState))
    .toEqual([WebSocket.CLOSED]);
});

test('a view in a sandboxed chat gets no more than that chat has', async () => {
  const { server, page } = await openSandbox(
    (url) => `<chat stream="${url}/api/chat" views="true" allow="${url}/"/>`,
  );
  await expect.poll(() => server.sockets).toHaveLength(1);
  const view = `<table source="${server.url}/api/rows"/><table source="${server.url}/out"/><chat stream="${server.url}/out"/>`;
  server.say({ type: 'content', content: `\`\`\`nemo\n${view}\n\`\`\`` }, { type: 'finish' });
  await page.getByRole('gridcell', { name: 'inside' }).waitFor();
  await page.locator('nemo-chat nemo-chat').getByText('does not allow').waitFor();
  expect(server.seen()).toEqual(['SOCKET /api/chat', 'GET /api/rows']);
});
