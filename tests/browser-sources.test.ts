import { describe, expect, it, onTestFinished } from 'vitest';
import { WebSocketServer } from 'ws';
import { pageWith, startStaticHost } from '../scripts/support/static-host.js';
import { useBrowser } from './support/nemo.js';
import { listen } from './support/viewer.js';

const open = useBrowser();

async function run(config: string, files = {}, csp?: string) {
  const all = {
    '/': pageWith('<nemo-app src="in/app.xml"></nemo-app>'),
    '/in/app.xml': config,
    ...files,
  };
  const host = await startStaticHost({ files: all, csp });
  onTestFinished(() => host.close());
  return { host, files: all, ...(await open(host.url)) };
}

const bodyOf = async (request) => Buffer.concat(await request.toArray()).toString();

describe('sources in a browser with no gateway', () => {
  it('poll without overlap, go stale on a failure, recover, and stop when the app leaves', async () => {
    const replies = { open: 0, most: 0, count: 0, status: 200 };
    const reply = (_request, response) => {
      replies.most = Math.max(replies.most, ++replies.open);
      setTimeout(
        () => (replies.open--, response.writeHead(replies.status).end(`{"n": ${++replies.count}}`)),
        60,
      );
    };
    const app = await run('<source name="s" type="http" url="api" refresh="10ms"/>', {
      '/in/api': reply,
    });
    await app.data('s.n').toBeGreaterThan(3);
    replies.status = 500;
    await app.data('status.s').toMatchObject({
      state: 'stale',
      error: expect.stringContaining('500'),
      updatedAt: expect.any(Number),
    });
    await app.diagnostics().toMatchObject([{ code: 'source-failed', line: 1 }]);
    replies.status = 200;
    await app.data('status.s').toEqual({ state: 'live', updatedAt: expect.any(Number) });
    await app.diagnostics().toEqual([]);
    expect(replies.most).toBe(1);

    await app.element.evaluate((element) => element.remove());
    await app.page.waitForTimeout(300);
    const { length } = app.host.requests;
    await app.page.waitForTimeout(300);
    expect(app.host.requests).toHaveLength(length);
  });

  it('name the cause of a time-out, a refusal, a web page and broken JSON', async () => {
    const sources = ['hang', 'refuse', 'page', 'bad.json'].map(
      (url, index) =>
        `<source name="s${index}" type="http" url="/${url}" timeout="${index ? 30 : 0.1}"/>`,
    );
    const app = await run(sources.join(''), {
      '/hang': () => {},
      '/refuse': (_, response) => response.writeHead(401).end(),
      '/page': '<!DOCTYPE html>',
      '/bad.json': '{',
    });
    for (const [index, cause] of [
      'Timed out',
      'refused access',
      'HTML page',
      'not valid JSON',
    ].entries()) {
      await app
        .data(`status.s${index}`)
        .toMatchObject({ state: 'failed', error: expect.stringContaining(cause) });
    }
  });

  it('send the method, headers and body, and pick `items` as keyed rows', async () => {
    const echo = async (request, response) =>
      response.end(
        JSON.stringify({
          rows: [
            { id: request.method, key: request.headers['x-key'], body: await bodyOf(request) },
            { id: 2 },
          ],
        }),
      );
    const app = await run(
      `<source name="s" type="http" url="/echo" method="put" headers='{"X-Key": 7}' body='{"a": 1}' items="rows[?@.key]" key="id"/>`,
      { '/echo': echo },
    );
    await app
      .data('s')
      .toEqual([{ id: 'PUT', key: '7', body: '{"a":1}', time: expect.any(Number) }]);
  });

  it('fetch again as the user types, with the text kept as one value', async () => {
    const config =
      '<source name="s" type="http" url="/find?q=${data.q}"/><input id="q"><binding source="data.q" target="value" mode="two_way"/></input>';
    const app = await run(config, { '/find': (request, response) => response.end(request.url) });
    await app.data('s').toBe('/find?q=');
    await app.page.locator('#q input').fill('a&b=#');
    await app.data('s').toBe('/find?q=a%26b%3D%23');
  });

  it('resume an event stream after its last event', async () => {
    const stream = (request, response) => {
      const next = Number(request.headers['last-event-id'] ?? 0) + 1;
      response
        .writeHead(200, { 'content-type': 'text/event-stream' })
        .write(
          `event: other\ndata: 0\n\nid: ${next}\nevent: tick\ndata: {"n":\ndata: ${next}}\n\n`,
        );
      if (next < 2) response.end();
    };
    const app = await run('<source name="s" type="sse" url="/events" events="tick" history="5"/>', {
      '/events': stream,
    });
    await app.data('history.s').toMatchObject([{ n: 1 }, { n: 2 }]);
  });

  it('read a file as a URL, with one message for each change', async () => {
    const app = await run(
      '<source name="s" type="file" path="a.csv" format="csv" watch="true" history="5"/>',
      { '/in/a.csv': 'a;b\r\n1,5;x\r\n' },
    );
    await app.data('s').toEqual([{ a: 1.5, b: 'x' }]);
    await expect
      .poll(() => app.host.requests.filter((path) => path.endsWith('.csv')).length)
      .toBeGreaterThan(1);
    app.files['/in/a.csv'] = 'a\n2';
    await app.data('s').toEqual([{ a: 2 }]);
    await app.data('history.s').toHaveLength(2);
    expect(app.faults).toEqual([]);
  });

  it('reconnect a WebSocket, and publish typed values from controls and scripts', async () => {
    const { server, url } = await listen();
    const received: string[] = [];
    const sockets = new WebSocketServer({ server }).on('connection', (socket) =>
      socket.on('message', (data) => (received.push(String(data)), socket.send(`got ${data}`))),
    );
    const posted: string[] = [];
    const config = `<source name="s" type="websocket" url="${url.replace('http', 'ws')}" send='{"join": 1}'/><sink name="w" type="websocket" url="${url.replace('http', 'ws')}"/>
      <sink name="h" type="http" url="/post"/><script>fn post() { publish("h", #{ n: 1 }); }</script>
      <switch id="on" label="On" publish="w"/><button id="b" label="Open" value="OPEN" publish="h"/><button id="g" label="Go" on-click="post"/>`;
    const app = await run(
      config,
      {
        '/post': async (request, response) => (posted.push(await bodyOf(request)), response.end()),
      },
      "default-src 'self' ws://127.0.0.1:*",
    );
    await app.data('s').toBe('got {"join":1}');
    for (const socket of sockets.clients) socket.terminate();
    await expect.poll(() => received).toHaveLength(2);
    for (const id of ['on', 'b', 'g']) await app.click(id);
    await expect
      .poll(() => [received.at(-1), posted.toSorted()])
      .toEqual(['true', ['"OPEN"', '{"n":1}']]);
  });
});
