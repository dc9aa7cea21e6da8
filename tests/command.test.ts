import { renameSync, symlinkSync } from 'node:fs';
import { get } from 'node:http';
import { describe, expect, it } from 'vitest';
import { XML_SAMPLE } from '../packages/config/src/testing/samples.js';
import { folderWith } from './support/files.js';
import { nemo, serve, stop, useBrowser } from './support/nemo.js';
import { connectViewer } from './support/viewer.js';

const open = useBrowser();

/** Unlike `fetch`, this sends the path and the Host header exactly as given. */
const statusOf = (url: string, path: string, headers = {}) =>
  new Promise((resolve) =>
    get(url, { path, headers, agent: false }, (response) => resolve(response.resume().statusCode)),
  );

describe('nemo validate', () => {
  const files = {
    'ok.xml': '<label colour="red"/>',
    'in/bad.xml': '<include href="part.hcl"/>',
    'in/part.hcl': 'component "a" {\n  type = "buton"\n}',
  };

  it('prints each problem at a path that opens, and fails only for an error', async () => {
    const { root } = folderWith(files);
    expect(await nemo(['validate', 'ok.xml'], root)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('ok.xml:1:8: warning'),
    });
    const { code, stdout } = await nemo(['validate', 'ok.xml', 'in/bad.xml'], root);
    expect(code).toBe(1);
    expect(stdout).toContain(
      'in/part.hcl:2:3: error unknown-component: There is no component `buton`.\n    type = "buton"\n    ^\n  hint: did you mean `button`?',
    );
  });

  it('prints one JSON array, with a missing file in it', async () => {
    const { code, stdout } = await nemo(
      ['validate', '--json', 'in/bad.xml', 'gone.xml'],
      folderWith(files).root,
    );
    expect([code, JSON.parse(stdout)]).toMatchObject([
      1,
      [
        { file: 'in/part.hcl', line: 2 },
        { file: 'gone.xml', code: 'missing-file' },
      ],
    ]);
  });

  it.each([
    [['validate']],
    [['valdate', 'a']],
    [['convert', 'a', '--to', 'pdf']],
    [['serve', 'a', '--port', 'x']],
    [['serve', 'a', '--var', 'x']],
  ])('exits with 2 for the call %j', async (args) => {
    expect(await nemo(args)).toMatchObject({ code: 2, stdout: '' });
  });
});

describe('nemo convert', () => {
  it('goes from XML through HCL and back to the same app', async () => {
    const { root, write } = folderWith({ 'a.xml': XML_SAMPLE.replace(/<script.*/, '') });
    write('b.hcl', (await nemo(['convert', 'a.xml', '--to', 'hcl'], root)).stdout);
    write('c.xml', (await nemo(['convert', 'b.hcl', '--to', 'xml'], root)).stdout);
    const [first, last] = await Promise.all(
      ['a.xml', 'c.xml'].map((file) => nemo(['convert', file, '--to', 'json'], root)),
    );
    expect(JSON.parse(last!.stdout)).toEqual(JSON.parse(first!.stdout));
    expect(JSON.parse(first!.stdout).root.children).toHaveLength(2);
  });

  it('prints nothing for a config with an error', async () => {
    expect(
      await nemo(['convert', 'a.xml', '--to', 'hcl'], folderWith({ 'a.xml': '<buton/>' }).root),
    ).toMatchObject({ code: 1, stdout: '' });
  });
});

describe('nemo serve', () => {
  it('reloads on a save, and shows a broken one over the last good app', async () => {
    const config = (text: string) =>
      `<nemo><include href="part.xml"/><layout><input id="i"/>\n<label id="a" text="${text}"/></layout></nemo>`;
    const folder = folderWith({
      'app.xml': config('one ${var.v}'),
      'part.xml': '<label id="p">part</label>',
    });
    const server = await serve(folder.path('app.xml'), ['--var', 'v=1', '--theme', 'nord']);
    const app = await open(server.url);
    await app.property('a', 'text').toBe('one 1');
    await app.page.locator('#i input').fill('typed');

    folder.write('app.xml.tmp', config('two'));
    renameSync(folder.path('app.xml.tmp'), folder.path('app.xml'));
    await app.property('a', 'text').toBe('two');
    folder.write('part.xml', '<label id="p">changed</label>');
    await app.property('p', 'text').toBe('changed');

    folder.write('app.xml', config('three').replace('<label', '<lable'));
    await app.page.getByText('did you mean label?').waitFor();
    await app.property('a', 'text').toBe('two');
    expect(server.output).toContain('app.xml:2:1: error unknown-component');

    folder.write('app.xml', config('four'));
    await app.property('a', 'text').toBe('four');
    await app.diagnostics().toEqual([]);
    await app.property('i', 'value').toBe('typed');
    expect(
      await app.element.evaluate((element) =>
        getComputedStyle(element).getPropertyValue('--nemo-color-background'),
      ),
    ).toBe('#eceff4');
    expect(app.faults).toEqual([]);
  });

  it('gives the primary router the URL, so that deep links and Back work', async () => {
    const config =
      '<nav-link id="go" route="/a" label="A"/><router id="r"><route path="/a"/><route path="/b/:n"/></router>';
    const app = await open(
      `${(await serve(folderWith({ 'app.xml': config }).path('app.xml'))).url}#/b/7`,
    );
    await app.data('route.r.params.n').toBe('7');
    await app.click('go');
    await expect.poll(() => app.page.url()).toMatch(/#\/a$/);
    await app.page.goBack();
    await app.data('route.r.path').toBe('/b/7');
  });

  it("serves the app's files, but no config, dotfile or anything outside its folder", async () => {
    const folder = folderWith({
      'app/app.conf': '<include href="part.txt"/><source name="f" type="file" path="secret.json"/>',
      'app/part.txt': '',
      'app/secret.json': '1',
      'app/other.hcl': '',
      'app/app.xml.bak': '',
      'app/my data.json': '1',
      'app/.env': '',
      'app/.git/config': '',
      'outside.txt': '',
    });
    for (const [target, name] of [
      ['outside.txt', 'out.txt'],
      ['app/app.conf', 'alias.txt'],
      ['app/.env', 'env.txt'],
    ])
      symlinkSync(folder.path(target!), folder.path(`app/${name}`));
    const { url } = await serve(folder.path('app/app.conf'));
    expect([await statusOf(url, '/my%20data.json'), await statusOf(url, '/%zz')]).toEqual([
      200, 400,
    ]);
    const refused = [
      'app.conf',
      'part.txt',
      'secret.json',
      'other.hcl',
      'app.xml.bak',
      '.env',
      '.git/config',
      '../outside.txt',
      '%2e%2e/outside.txt',
      'out.txt',
      'alias.txt',
      'env.txt',
      '_nemo/../package.json',
      'a%00',
    ];
    for (const path of refused)
      expect([path, await statusOf(url, `/${path}`)]).toEqual([path, 404]);
  });

  it('checks the Host and the Origin of requests and upgrades', async () => {
    const { url } = await serve(folderWith({ 'app.xml': '' }).path('app.xml'), [
      '--allow-origin',
      'https://dash.test',
    ]);
    const cases = [
      { host: 'localhost.rebound.test' },
      { origin: 'http://other.test' },
      { origin: 'null' },
      { origin: 'http://127.0.0.1:1' },
      { origin: 'https://dash.test' },
      { host: 'dash.test' },
    ];
    expect(
      await Promise.all(cases.map((headers) => statusOf(url, '/_nemo.json', headers))),
    ).toEqual([403, 403, 403, 403, 200, 200]);
    for (const path of ['_nemo.json', '_nemo/reload'])
      await expect(connectViewer(url + path, { origin: 'http://other.test' })).rejects.toThrow(
        '403',
      );
    await connectViewer(`${url}_nemo.json`, { origin: 'https://dash.test' });
  });

  it('wants its token for all but the health route, and lets in a browser that has it', async () => {
    const folder = folderWith({
      'app.xml': '<source name="f" type="file" path="a.txt"/>',
      'a.txt': 'hello',
    });
    const { url } = await serve(folder.path('app.xml'), [], { NEMO_TOKEN: 'a b+c' });
    const base = url.split('?')[0]!;
    expect(
      await Promise.all(
        ['/', '/_nemo.json?token=no', '/healthz'].map((path) => statusOf(base, path)),
      ),
    ).toEqual([401, 401, 200]);
    await expect(connectViewer(`${base}_nemo.json`)).rejects.toThrow('401');
    const app = await open(url);
    await app.data('f').toBe('hello');
    expect(app.page.url()).toBe(base);
  });

  it('says plainly that a file is missing or a port is busy, and stops cleanly', async () => {
    const { root, path } = folderWith({ 'app.xml': '' });
    expect(await nemo(['serve', 'gone.xml'], root)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('no such file'),
    });
    const { url, child } = await serve(path('app.xml'));
    expect(await nemo(['run', 'app.xml', '--port', new URL(url).port], root)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('is in use'),
    });
    await stop(child);
    expect(child.exitCode).toBe(0);
  });
});
