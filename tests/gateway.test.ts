import { once } from 'node:events';
import { appendFileSync, existsSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { WebSocketServer } from 'ws';
import { folderWith } from './support/files.js';
import { serve, stop, useBrowser } from './support/nemo.js';
import { listen, startGateway } from './support/viewer.js';

const open = useBrowser();

/** A WebSocket server that a test speaks through. */
async function startUpstream() {
  const { server, url } = await listen();
  const sockets = new WebSocketServer({ server });
  const send = (value: unknown) =>
    Promise.all(
      [...sockets.clients].map(
        (client) => new Promise((sent) => client.send(JSON.stringify(value), sent)),
      ),
    );
  return {
    url: url.replace('http', 'ws'),
    sockets,
    send,
    connections: () => expect.poll(() => sockets.clients.size),
  };
}

describe('a mounted gateway', () => {
  it("leaves the server's own routes alone, and gives its paths back when closed", async () => {
    const { url, gateway } = await startGateway('');
    const textAt = async (path: string) => (await fetch(url + path)).text();
    expect([await textAt('/other'), JSON.parse(await textAt('/nemo.json')).version]).toEqual([
      'mine',
      1,
    ]);
    await gateway.close();
    expect(await textAt('/nemo.json')).toBe('mine');
  });

  it('shares one upstream, gives a newcomer the history at once, and closes it when nobody watches', async () => {
    const upstream = await startUpstream();
    const { viewer, health } = await startGateway(
      `<source name="s" type="websocket" url="${upstream.url}" history="2" items="$.inner"/>`,
    );
    await health().toMatchObject({ sources: 0 });
    const [first, second] = [await viewer(), await viewer()];
    const early = first.watch('s');
    await early.status().toMatchObject({ state: 'live' });
    for (const n of [1, 2, 3]) await upstream.send({ inner: { n } });
    await expect.poll(early.values).toEqual([{ n: 1 }, { n: 2 }, { n: 3 }]);

    const late = second.watch('s');
    await late.latest().toEqual({ n: 3 });
    expect(late.frames()[0].snapshot.history.map(([, row]) => row.n)).toEqual([2, 3]);
    await upstream.connections().toBe(1);
    first.socket.close();
    second.send({ type: 'unsubscribe', name: 's' });
    await upstream.connections().toBe(0);
  });

  it('lets a slow viewer skip, counts what it missed, and holds up no other', async () => {
    const upstream = await startUpstream();
    const { viewer } = await startGateway(
      `<source name="s" type="websocket" url="${upstream.url}" history="5"/>`,
    );
    const [slow, quick] = [await viewer(), await viewer()];
    const [behind, current] = [slow.watch('s'), quick.watch('s')];
    await behind.status().toMatchObject({ state: 'live' });
    slow.socket.pause();
    const total = 600;
    for (let n = 1; n <= total; n++) {
      await Promise.all([
        upstream.send({ n, padding: 'x'.repeat(100_000) }),
        once(quick.socket, 'message'),
      ]);
    }
    await current.latest().toMatchObject({ n: total });
    expect(current.values()).toHaveLength(total);

    slow.socket.resume();
    await behind.latest().toMatchObject({ n: total });
    const seen = behind
      .frames()
      .reduce(
        (sum, { messages, snapshot }) => sum + (messages ?? snapshot?.history ?? []).length,
        0,
      );
    const dropped = behind.frames().reduce((sum, frame) => sum + (frame.dropped ?? 0), 0);
    expect([dropped > total / 2, seen + dropped]).toEqual([true, total]);
  });

  it('asks the hook who may read and who may act', async () => {
    const received: string[] = [];
    const api = await listen(
      (request, response) => (received.push(request.method!), response.end('{"ok": true}')),
    );
    const data = `<source name="open" type="http" url="${api.url}"/><source name="private" type="http" url="${api.url}"/><sink name="out" type="http" url="${api.url}"/>`;
    const authorize = async ({ request, action, name }) =>
      request.headers.role === 'admin' ||
      (request.headers.role === 'guest' && action === 'read' && name !== 'private');
    const { viewer, url } = await startGateway(data, {}, { authorize });
    await expect(viewer()).rejects.toThrow('403');
    expect((await fetch(`${url}/nemo.json`)).status).toBe(403);

    const guest = await viewer({ role: 'guest' });
    await guest.watch('open').latest().toEqual({ ok: true });
    await guest
      .watch('private')
      .status()
      .toMatchObject({ state: 'failed', error: 'You may not read this source.' });
    expect((await guest.publish('out', 1)).error).toBe('You may not use this sink.');
    expect(await (await viewer({ role: 'admin' })).publish('out', 1)).toMatchObject({
      value: { ok: true },
    });
    expect(received).toEqual(['GET', 'POST']);
  });

  it('keeps hosts, credentials, commands and the environment out of the spec', async () => {
    const config = `<variable name="broker" default="broker.internal"/><variable name="title" default="Plant"/>
      <source name="a" type="mqtt" host="\${var.broker}" password="hunter22" topics="t" colour="x" history="3"/>
      <source name="b" type="http" url="https://api.internal/\${data.id}?key=\${env.KEY}" timeout="s3cret"/>
      <source name="c" type="command" command="private-tool" args="--level=9"/><source name="d" type="http" url="./near.json"/>
      <sink name="e" type="websocket" url="wss://feed.internal"/>
      <label id="l" text="\${var.title} \${env.SITE} \${env.KEY}"/>`;
    const { url } = await startGateway(
      '',
      { 'app.xml': config },
      { env: { KEY: 'k-12345', SITE: 'north' }, exposeEnv: ['SITE'] },
    );
    const text = await (await fetch(`${url}/nemo.json`)).text();
    expect(text).not.toMatch(/internal|hunter22|k-12345|s3cret|private-tool|--level/);
    expect(JSON.parse(text)).toMatchObject({
      variables: { title: 'Plant' },
      root: { children: [{ props: { text: 'Plant north null' } }] },
      sources: [
        { name: 'd', type: 'http' },
        { type: 'gateway', options: { history: 3 } },
        { options: { inputs: [['data', 'id']] } },
        { name: 'c' },
      ],
      diagnostics: [
        { code: 'unknown-property' },
        { code: 'invalid-value' },
        { code: 'hidden-env' },
      ],
    });
  });

  it('refuses what is undeclared, malformed, too large or too frequent', async () => {
    const { viewer } = await startGateway('');
    await (
      await viewer()
    )
      .watch('constructor')
      .status()
      .toMatchObject({ error: 'The gateway has no such source.' });
    for (const [messages, code] of [
      [['null'], 1008],
      [['x'.repeat(300_000)], 1009],
      [Array(5000).fill('{"type": "refresh", "name": "a"}'), 1008],
    ] as const) {
      const { socket } = await viewer();
      for (const message of messages) socket.send(message);
      expect((await once(socket, 'close'))[0]).toBe(code);
    }
  });

  it('moves its viewers to a changed source, and leaves the others connected', async () => {
    const upstream = await startUpstream();
    const data = (path: string) =>
      `<source name="f" type="file" path="${path}"/><source name="s" type="websocket" url="${upstream.url}"/>`;
    const { viewer, folder, gateway } = await startGateway(data('a'), { a: 'first', b: 'second' });
    const watching = await viewer();
    const file = watching.watch('f');
    watching.watch('s');
    await file.latest().toBe('first');
    await upstream.connections().toBe(1);
    const [socket] = upstream.sockets.clients;
    folder.write('app.xml', data('b'));
    await gateway.reload();
    await file.latest().toBe('second');
    expect([...upstream.sockets.clients]).toEqual([socket]);
  });
});

describe('a file source', () => {
  it('survives rename-and-replace, a half-written file, and one that goes and comes back', async () => {
    const { viewer, folder } = await startGateway(
      '<source name="f" type="file" path="in/a.json" format="json" watch="true"/>',
      { 'in/a.json': '1' },
    );
    const file = (await viewer()).watch('f');
    await file.latest().toBe(1);
    for (const n of [2, 3]) {
      folder.write('in/.swap', String(n));
      renameSync(folder.path('in/.swap'), folder.path('in/a.json'));
      await file.latest().toBe(n);
    }
    folder.write('in/a.json', '{"n": ');
    await file
      .status()
      .toMatchObject({ state: 'stale', error: expect.stringContaining('not valid JSON') });
    appendFileSync(folder.path('in/a.json'), '4}');
    await file.latest().toEqual({ n: 4 });
    rmSync(folder.path('in/a.json'));
    await file
      .status()
      .toMatchObject({ state: 'stale', error: expect.stringContaining('no such file') });
    folder.write('in/a.json', '5');
    await file.latest().toBe(5);
  });
});

describe('a command source', () => {
  const node = (options: string, script = 'run.cjs') =>
    `<source name="c" type="command" command="'${process.execPath}' ${script}" ${options}/>`;
  const isRunning = (pid: number) => {
    try {
      // A process whose parent never reaps it stays listed, as a zombie.
      return (
        process.kill(pid, 0) &&
        !(existsSync(`/proc/${pid}/stat`) && / Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8')))
      );
    } catch {
      return false;
    }
  };
  const family = `const child = require('child_process').spawn(process.execPath, ['-e', 'process.on("SIGTERM", () => {}); require("fs").writeFileSync("pid", String(process.pid)); setInterval(() => {}, 1e3)'], { stdio: 'inherit' });`;
  const grandchildOf = async (folder) => {
    await expect
      .poll(() => existsSync(folder.path('pid')) && readFileSync(folder.path('pid'), 'utf8'))
      .toBeTruthy();
    return Number(readFileSync(folder.path('pid'), 'utf8'));
  };

  it('passes a value as one argument, never as code or as an option', async () => {
    const { viewer, folder } = await startGateway(
      node(`args='["\${data.x}", "--name=\${data.x}"]'`),
      { 'run.cjs': 'console.log(JSON.stringify(process.argv.slice(2)))' },
    );
    const hostile = `a b'; touch x; $(id) "`;
    await (
      await viewer()
    )
      .watch('c', hostile)
      .latest()
      .toEqual([hostile, `--name=${hostile}`]);
    await (
      await viewer()
    )
      .watch('c', '--eval=1')
      .status()
      .toMatchObject({ state: 'failed', error: expect.stringContaining('option') });
    expect(existsSync(folder.path('x'))).toBe(false);
  });

  it('runs on an interval, and shows the exit code and stderr of a failure', async () => {
    const script = `if (require('fs').existsSync('stop')) { console.error('disk full'); process.exit(3) } console.log('a,b\\n1,2')`;
    const { viewer, folder } = await startGateway(node('interval="50ms" format="csv"'), {
      'run.cjs': script,
    });
    const command = (await viewer()).watch('c');
    await command.latest().toEqual([{ a: 1, b: 2 }]);
    folder.write('stop', '');
    await command
      .status()
      .toMatchObject({ state: 'stale', error: 'The command failed with exit code 3: disk full' });
  });

  it('streams lines, however the output is cut', async () => {
    const script = `const bytes = Buffer.from('{"a": "é"}\\r\\nplain\\nlast'); process.stdout.write(bytes.subarray(0, 8)); setTimeout(() => process.stdout.write(bytes.subarray(8)), 50)`;
    const { viewer } = await startGateway(node('stream="true" history="9"'), { 'run.cjs': script });
    await expect.poll((await viewer()).watch('c').values).toEqual([{ a: 'é' }, 'plain', 'last']);
  });

  it('ends its whole process group on a time-out', async () => {
    const { viewer, folder } = await startGateway(node('timeout="5"'), { 'run.cjs': family });
    const command = (await viewer()).watch('c');
    const pid = await grandchildOf(folder);
    await command.status().toMatchObject({ state: 'failed', error: 'Timed out after 5 s.' });
    await expect.poll(() => isRunning(pid)).toBe(false);
  });

  it('ends its whole process group when the server stops', async () => {
    const folder = folderWith({ 'app.xml': node('stream="true"'), 'run.cjs': family });
    const server = await serve(folder.path('app.xml'));
    await open(server.url);
    const pid = await grandchildOf(folder);
    await stop(server.child);
    await expect.poll(() => isRunning(pid)).toBe(false);
  });

  it('is one of at most 32 that run at once', async () => {
    const { viewer } = await startGateway(
      '<source name="c" type="command" command="sleep" args="${data.n}"/>',
    );
    const sources = await Promise.all(
      Array.from({ length: 33 }, async (_, n) => (await viewer()).watch('c', 25 + n / 100)),
    );
    await expect
      .poll(() => sources.flatMap((source) => source.frames().at(-1)?.status.error ?? []))
      .toEqual(['The limit of 32 running commands is reached.']);
  });
});

describe('a browser behind nemo serve', () => {
  it('gets an absolute URL through the gateway, again when its data changes, and outlives a restart', async () => {
    const api = await listen((request, response) =>
      response.end(
        JSON.stringify({ path: request.url, key: request.headers['x-key'] === 'k-12345' }),
      ),
    );
    const folder = folderWith({
      'app.xml': `<source name="s" type="http" url="${api.url}/hosts/\${data.host}" headers='{"X-Key": "\${env.KEY}"}' history="5"/><label/>`,
    });
    const server = await serve(folder.path('app.xml'), [], { KEY: 'k-12345' });
    const app = await open(server.url);
    await app.data('status.s').toEqual({ state: 'connecting', waiting: true });
    for (const [host, path] of [
      ['db1', '/hosts/db1'],
      ['../a b?', '/hosts/..%2Fa%20b%3F'],
    ]) {
      await app.element.evaluate((element: any, value) => element.setData('host', value), host);
      await app.data('history.s').toMatchObject([{ path, key: true }]);
    }

    await stop(server.child);
    await app
      .data('status.s')
      .toMatchObject({ state: 'stale', error: expect.stringContaining('gateway') });
    await serve(folder.path('app.xml'), ['--port', new URL(server.url).port], { KEY: 'k-12345' });
    await app.data('status.s.state').toBe('live');
    await app.data('history.s').toHaveLength(2);
  });
});
