// What HTTP servers, event streams and sockets do at the edges.
import { gzipSync } from 'node:zlib';
import { describe, expect, it, onTestFinished } from 'vitest';
import { WebSocketServer } from 'ws';
import { pageWith, startStaticHost } from '../scripts/support/static-host.js';
import { startBackEnd, type Answer } from './support/back-end.js';
import { useBrowser } from './support/nemo.js';
import { listen, startGateway } from './support/viewer.js';

const open = useBrowser();
const MB = 1024 * 1024;
const STREAM = { 'content-type': 'text/event-stream' };
const failure = (text: string) => ({ error: expect.stringContaining(text) });

async function watch(type: string, url: string, more = '') {
  const gateway = await startGateway(`<source name="in" type="${type}" url="${url}" ${more}/>`);
  const viewer = await gateway.viewer();
  return { ...viewer.watch('in'), refresh: () => viewer.send({ type: 'refresh', name: 'in' }) };
}

describe.each(['http', 'sse'])('a refused %s source', (type) => {
  it.each<[unknown, string]>([
    [{ message: 'No such team' }, ' No such team'],
    [{ error: { code: 7, message: 'Quota used up' } }, ' Quota used up'],
    [{ errors: [{ detail: 'Too early' }] }, ' Too early'],
    [{ title: 'Out of stock', status: 400 }, ' Out of stock'],
    ['Try\n\u001b later\n', ' Try later'],
    ['Bad Request', ''],
    ['<html>Oh no</html>', ''],
    [{ rows: [1] }, ''],
    ['word '.repeat(100), ''],
  ])('shows the short reason in the body, case %#', async (body, reason) => {
    const { url } = await startBackEnd({ 'GET /': () => [400, body] });
    await (
      await watch(type, url)
    )
      .status()
      .toMatchObject({ error: `The server answered: 400 Bad Request.${reason}` });
  });

  it('hides the secrets that the reason quotes', async () => {
    const { url } = await listen(({ url, headers }, response) => {
      const login = atob(headers.authorization!.slice('Basic '.length));
      response.writeHead(400).end([url, headers['x-key'], headers.authorization, login].join(' '));
    });
    const address = `${url.replace('//', '//user:p%40ssword@')}/bot123/poll?key=a%2Fb%2Fc`;
    await (await watch(type, address, `headers='{"x-key": "sesame"}'`)).status().toMatchObject({
      error:
        'The server answered: 400 Bad Request. [hidden]?key=[hidden] [hidden] Basic [hidden] [hidden]:[hidden]',
    });
  });
});

describe('an http source', () => {
  it.each([
    ['windows-1251', [0xc4, 0xe0], 'Да'],
    ['"Shift_JIS"', [0x93, 0xfa], '日'],
    ['iso-8859-1', [0xc3, 0xa9], 'é'],
    ['unheard-of', [0xe9], 'é'],
  ])('reads a reply whose charset is %s', async (charset, bytes, text) => {
    const { url } = await listen((_request, response) =>
      response.setHeader('content-type', `text/plain; charset=${charset}`).end(Buffer.from(bytes)),
    );
    await (await watch('http', url)).latest().toBe(text);
  });

  it('keeps its value on a 304, and has null after a 204', async () => {
    const answers: Answer[] = [[200, 1], [304], [204]];
    const { url, received } = await startBackEnd({ 'GET /': () => answers.shift()! });
    const source = await watch('http', url, 'history="5"');
    await source.latest().toBe(1);
    source.refresh();
    await expect.poll(() => received.length).toBe(2);
    source.refresh();
    await expect.poll(source.values).toEqual([1, null]);
    expect(source.frames().filter(({ status }) => status.error)).toEqual([]);
  });

  it('counts a compressed reply as it is unpacked', async () => {
    const { url } = await listen((_request, response) =>
      response.setHeader('content-encoding', 'gzip').end(gzipSync(Buffer.alloc(17 * MB, 'a'))),
    );
    await (await watch('http', url)).status().toMatchObject(failure('limit of 16 MB'));
  });

  it('says why a reply broke off', async () => {
    const { url } = await listen((_request, response) =>
      response.write('[1,', () => response.destroy()),
    );
    await (await watch('http', url)).status().toMatchObject(failure('closed'));
  });

  it('logs in with a password that has no user', async () => {
    const { url } = await listen(({ headers }, response) => response.end(headers.authorization));
    await (
      await watch('http', url.replace('//', '//:100%@'))
    )
      .latest()
      .toBe(`Basic ${btoa(':100%')}`);
  });
});

describe('a redirect', () => {
  it("takes the config's headers along only within their origin", async () => {
    const other = await startBackEnd({ 'GET /c': () => [200, 'there'] });
    const first = await startBackEnd({
      'GET /a': () => [301, '', { location: 'b' }],
      'GET /b': () => [302, '', { location: `${other.url}/c` }],
    });
    const headers = `headers='{"x-key": "sesame", "accept": "text/csv"}'`;
    await (await watch('http', `${first.url}/a`, headers)).latest().toBe('there');
    expect(first.received[1]!.headers['x-key']).toBe('sesame');
    expect(other.received[0]!.headers).not.toHaveProperty('x-key');
    expect(other.received[0]!.headers.accept).toBe('text/csv');
  });

  it.each([
    [302, { method: 'GET', body: '' }],
    [303, { method: 'GET', body: '' }],
    [307, { method: 'POST', body: '1' }],
    [308, { method: 'POST', body: '1' }],
  ])('of a POST with %i is followed as a browser would', async (status, expected) => {
    const { url, received } = await startBackEnd({
      'POST /a': () => [status, '', { location: '/b' }],
    });
    const gateway = await startGateway(`<sink name="out" type="http" url="${url}/a"/>`);
    await (await gateway.viewer()).publish('out', 1);
    expect(received[1]).toMatchObject({ url: '/b', ...expected });
  });

  it.each([
    ['/', 'limit of 20 redirects'],
    ['data:,1', 'not HTTP'],
  ])('to %s fails', async (location, text) => {
    const { url } = await startBackEnd({ 'GET /': () => [302, '', { location }] });
    await (await watch('http', url)).status().toMatchObject(failure(text));
  });
});

describe('an event stream', () => {
  it('resumes after an id in any script, and not after an empty one', async () => {
    const bodies = ['id: 日1\ndata: 1\n\n', 'id:\ndata: 2\n\n', 'data: 3\n\n'];
    const { url, received } = await startBackEnd({ 'GET /': () => [200, bodies.shift(), STREAM] });
    await (await watch('sse', url)).latest().toBe(3);
    const ids = received.map(({ headers }) => headers['last-event-id'] as string | undefined);
    expect(ids.slice(0, 3).map((id) => id && Buffer.from(id, 'latin1').toString())).toEqual([
      undefined,
      '日1',
      undefined,
    ]);
  });

  it('refuses an event past the limit, though comments come between its lines', async () => {
    const body = `data: ${'a'.repeat(MB)}\n:\n`.repeat(17);
    const { url } = await startBackEnd({ 'GET /': () => [200, body, STREAM] });
    await (await watch('sse', url)).status().toMatchObject(failure('limit of 16 MB'));
  });

  it('comes back in a browser where another origin answers no preflight', async () => {
    let count = 0;
    const { url } = await listen(({ method }, response) =>
      method === 'GET'
        ? response
            .writeHead(200, { ...STREAM, 'access-control-allow-origin': '*' })
            .end(`id: 1\ndata: ${++count}\n\n`)
        : response.writeHead(405).end(),
    );
    const host = await startStaticHost({
      files: {
        '/': pageWith('<nemo-app src="app.xml"></nemo-app>'),
        '/app.xml': `<data><source name="in" type="sse" url="${url}"/></data><layout/>`,
      },
      csp: `default-src 'self' ${url}`,
    });
    onTestFinished(() => host.close());
    await (await open(host.url)).data('data.in').toBeGreaterThan(1);
  });
});

describe('a WebSocket', () => {
  async function watchSocket(greet: (socket: import('ws').WebSocket) => void) {
    const { server, url } = await listen();
    new WebSocketServer({ server }).on('connection', (socket) =>
      greet(socket.on('error', () => {})),
    );
    return watch('websocket', url.replace('http', 'ws'), 'history="5"');
  }

  it('takes JSON in a binary frame, and gives the code and reason of a close', async () => {
    const source = await watchSocket((socket) => {
      for (const frame of [Buffer.from([0xff]), Buffer.from('[1]'), '']) socket.send(frame);
      socket.close(4001, 'Expired');
    });
    await source.status().toMatchObject({ error: 'The socket was closed (4001 Expired).' });
    expect(source.values().slice(0, 2)).toEqual([[1], '']);
  });

  it('names the limit that a frame passes', async () => {
    const source = await watchSocket((socket) => socket.send(Buffer.alloc(16 * MB + 1)));
    await source.status().toMatchObject(failure('limit of 16 MB'));
  });
});
