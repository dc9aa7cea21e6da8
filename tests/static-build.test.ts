import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { repository } from '../scripts/support/run.js';
import { startStaticHost, STRICT_CSP } from '../scripts/support/static-host.js';
import { folderWith } from './support/files.js';
import { nemo, serve, useBrowser } from './support/nemo.js';

const open = useBrowser();
const example = (path: string) => join(repository, 'apps/examples', path);
const BASE = '/team/status/';
const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>';

async function build(file: string, args: string[] = [], env: Record<string, string> = {}) {
  const out = folderWith().path('site');
  const result = await nemo(['build', file, '--out', out, ...args], undefined, env);
  const entries = existsSync(out) ? readdirSync(out, { recursive: true, encoding: 'utf8' }) : [];
  const files = entries.filter((path) => /\.\w+$/.test(path));
  return {
    ...result,
    out,
    own: files.filter((path) => !/^(_nemo|\.|index\.html)/.test(path)).sort(),
    chunks: files.flatMap((path) => /^_nemo\/runtime\/\w+\/(.+)\.js$/.exec(path)?.[1] ?? []),
    text: files.map((path) => readFileSync(join(out, path), 'utf8')).join('\n'),
  };
}

/** Builds an app, and opens it under a sub-path of a plain host with the strict policy. */
async function deploy(file: string, args: string[] = [], csp = STRICT_CSP) {
  const built = await build(file, args);
  expect(built.code, built.stderr).toBe(0);
  const html = readFileSync(join(built.out, 'index.html'), 'utf8');
  const host = await startStaticHost({
    folders: { [BASE]: built.out },
    files: { [BASE]: html },
    csp,
  });
  onTestFinished(() => host.close());
  const app = await open(host.url + BASE);
  const fetched = () => host.requests.map((path) => path.replace(BASE, ''));
  const isNamed = (path: string) => html.includes(`"./${path}"`);
  return {
    ...built,
    ...app,
    fetched,
    /** The scripts that the page had to find out about for itself. */
    late: () =>
      fetched().flatMap((path) =>
        isNamed(path) ? [] : (/^_nemo\/runtime\/\w+\/(.+)\.js$/.exec(path)?.[1] ?? []),
      ),
    async expectWhole() {
      await app.diagnostics().toEqual([]);
      expect(fetched().filter((path) => !existsSync(join(built.out, path)))).toEqual([]);
      expect(app.faults).toEqual([]);
    },
  };
}

describe('on a static host', () => {
  test('the app that nemo init writes runs, with all its code preloaded', async () => {
    const { path } = folderWith();
    await nemo(['init', path('app')]);
    const app = await deploy(path('app/app.xml'));
    await app.page.getByRole('gridcell', { name: 'billing' }).first().waitFor();
    await app.click('find');
    await app.property('answer', 'text').toBe('billing takes 118 ms.');
    await app.expectWhole();
    expect(app.late()).toEqual([]);
    expect(app.fetched().filter((path) => /_nemo.json|rhai/.test(path))).toHaveLength(2);
    expect(app.own).toEqual(['scripts/handlers.rhai', 'services.csv']);
    const unneeded = /^(read-(xml|hcl|yaml)|mqtt|nats|pie|markdown|editor|tree|theme-nord|wasm)$/;
    expect(app.chunks.filter((name) => unneeded.test(name))).toEqual([]);
  });

  test('HCL brings its includes, imported scripts, theme and pictures, and nothing else', async () => {
    const { path } = folderWith({
      'app/app.hcl': `include "../common/parts.xml" {}
        app {
          theme { name = "../common/dusk.json" }
        }
        scripts { path = "scripts" }`,
      'common/parts.xml': `<layout>
        <image id="logo" src="pictures/our%20logo.svg" alt="Logo"/>
        <markdown>![Map](pictures/map.svg)</markdown>
        <label id="out" n-if="data.n > 1" text="\${upper('n')} is \${data.n}"/>
        <button id="go" icon="rocket" on-click="run">notes.txt</button></layout>`,
      'common/dusk.json': JSON.stringify({
        name: 'Dusk',
        type: 'dark',
        colors: { 'editor.background': '#201030', 'editor.foreground': '#f0e8ff' },
      }),
      'app/scripts/handlers.rhai': `import "lib/sums" as sums;
        fn run(id, event) {
          set_data("n", sums::twice(21));
          create_component("__layout_root__", "badge", #{ count: 3 });
        }`,
      'app/scripts/lib/sums.rhai': 'fn twice(n) { n * 2 }',
      'app/pictures/our logo.svg': PICTURE,
      'app/pictures/map.svg': PICTURE,
      'app/pictures/unused.svg': PICTURE,
      'app/notes.txt': 'private',
    });
    const app = await deploy(path('app/app.hcl'));
    await app.click('go');
    await app.property('out', 'text').toBe('N is 42');
    await app.page.locator('nemo-badge:defined').waitFor();
    const background = await app.element.evaluate((element) =>
      getComputedStyle(element).getPropertyValue('--nemo-color-background'),
    );
    expect(background).toBe('#201030');
    await expect.poll(app.fetched).toContain('pictures/our logo.svg');
    await app.expectWhole();
    expect(app.own).toEqual([
      'pictures/map.svg',
      'pictures/our logo.svg',
      'scripts/handlers.rhai',
      'scripts/lib/sums.rhai',
    ]);
    expect(app.chunks).not.toContain('table');
  });

  test('a YAML dashboard runs, in a built-in theme', async () => {
    const { path } = folderWith();
    await nemo(['init', path('app'), '--format', 'yaml']);
    const app = await deploy(path('app/app.yaml'), ['--theme', 'nord']);
    await app.page.getByText('118 ms').waitFor();
    await app.expectWhole();
    expect(app.late()).toEqual([]);
    expect(app.chunks.filter((name) => /^theme-(nord|dracula|gruvbox)/.test(name))).toEqual([
      'theme-nord',
    ]);
  });

  test('a plugin brings the modules that it imports', async () => {
    const { path } = folderWith({
      'app.xml': '<app><plugin name="greet"/></app><label id="out" bind-text="data.word"/>',
      'plugins/greet.js': `import { word } from './parts/word.js';
        export default { manifest: { name: 'greet', version: '1.0.0' }, init(context) { context.set_data('word', word); } };`,
      'plugins/parts/word.js': 'export const word = "hello";',
      'plugins/other.js': '',
    });
    const app = await deploy(path('app.xml'));
    await app.property('out', 'text').toBe('hello');
    await app.expectWhole();
    expect(app.own).toEqual(['plugins/greet.js', 'plugins/parts/word.js']);
  });

  test('a WebAssembly plugin is transpiled', async () => {
    const csp = `${STRICT_CSP}; script-src 'self' 'wasm-unsafe-eval'`;
    const app = await deploy(example('wasm-counter/app.xml'), [], csp);
    await app.expectWhole();
    expect(app.fetched().some((path) => path.endsWith('.wasm'))).toBe(true);
  });

  test('an app with settings brings their file and their editor', async () => {
    const app = await deploy(example('settings/app.xml'));
    await app.data('settings.alerts.backlog').toBe(400);
    await app.page.getByRole('switch').first().press('Control+Comma');
    await app.page.locator('nemo-settings:defined').first().waitFor({ state: 'attached' });
    await app.expectWhole();
    expect(app.own).toEqual(['queues.json', 'settings.json']);
  });

  test("an extension brings its commands' data and icons, and not its sources", async () => {
    const app = await deploy(example('extension/package.json'));
    await app.page.getByText('Room Temperatures').waitFor();
    expect(app.fetched().filter((path) => /\/(table|stat)\.js$/.test(path))).toEqual([]);
    await app.page.getByText('Room Temperatures').click();
    await app.page.locator('nemo-stat:defined').first().waitFor();
    await app.page.getByRole('button', { name: 'All commands' }).click();
    await app.page.getByText('Convert a Temperature').click();
    await app.page.getByRole('button', { name: 'Start' }).waitFor();
    await app.expectWhole();
    expect(app.own.map((path) => path.split('/')[0])).toEqual(['assets', 'assets', 'data', 'data']);
  });

  test('rules that colour data are brought', async () => {
    const app = await deploy(example('rack/app.xml'));
    await expect.poll(app.fetched).toContain('heat.json');
    await app.expectWhole();
  });

  test('a gateway elsewhere runs what the browser cannot', async () => {
    const { path } = folderWith({
      'app.xml': `<source name="said" type="command" command="echo hello"/>
        <label id="out" bind-text="data.said"/>`,
    });
    const files: Record<string, string> = {};
    const site = folderWith().path('site');
    const host = await startStaticHost({ files, folders: { [BASE]: site }, csp: '' });
    onTestFinished(() => host.close());
    const gateway = await serve(path('app.xml'), ['--allow-origin', host.url]);
    const built = await nemo(['build', path('app.xml'), '--out', site, '--gateway', gateway.url]);
    expect(built.stderr).not.toContain('needs-gateway');
    const app = await open(`${host.url}${BASE}index.html`);
    await app.property('out', 'text').toContain('hello');
  });
});

describe('secrets', () => {
  const env = { API_TOKEN: 'env-4f9a1c77e0' };
  const buildText = (text: string, args?: string[], more = {}) =>
    build(folderWith({ 'app.xml': text, ...more }).path('app.xml'), args, env);

  test('each connection that needs a gateway gets a warning, and its details stay out', async () => {
    const built = await buildText(`<variable name="pw" default="written-91b2"/>
      <source name="a" type="mqtt" host="broker.invalid" topics="t" password="\${var.pw}"/>
      <source name="b" type="command" command="probe-cmd" args="\${env.API_TOKEN}"/>
      <sink name="c" type="redis" url="redis://cache.invalid" channel="c"/>
      <source name="d" type="file" path="../outside.log"/>
      <source name="e" type="timer"/><script>fn f() {}</script><label text="Hello"/>`);
    expect(built.code).toBe(0);
    const warned = [...built.stderr.matchAll(/app\.xml:(\d):\d+: warning needs-gateway.*`(\w)`/g)];
    expect(warned.map(([, line, name]) => name! + line).sort()).toEqual(['a2', 'b3', 'c4', 'd5']);
    expect(built.text).not.toMatch(
      /written-91b2|env-4f9a|(broker|cache)\.invalid|probe-cmd|outside\.log/,
    );
    expect(built.text).not.toContain(built.out.replace(/site$/, ''));
  });

  const http = (more: string) => `<source name="api" type="http" ${more}/>`;
  test.each([
    ['API_TOKEN', '<label text="${env.API_TOKEN}"/>'],
    ['API_TOKEN', http('url="/a?k=${urlencode(env.API_TOKEN)}"')],
    ['Authorization', http(`url="/a" headers='{"Authorization": "Bearer abc"}'`)],
    ['api_key', http('url="/a?api_key=abc&amp;q=${data.q}"')],
    ['`url`', http('url="https://reader:abc@api.invalid/a"')],
    ['password', '<source name="m" type="mqtt" url="ws://m.invalid" topics="t" password="abc"/>'],
    ['db_password', '<variable name="db_password" default="abc"/><script>fn f() {}</script>'],
    ['`pin`', '<settings><setting name="pin" type="password" default="abc"/></settings>'],
    ['private key', '<code>-----BEGIN PRIVATE KEY-----\nabc</code>'],
  ])('are refused, naming %s', async (named, text) => {
    const built = await buildText(text);
    expect(built.code).toBe(1);
    expect(built.stderr).toMatch(/error secret-in-output/);
    expect(built.stderr).toContain(named);
    expect(built.stderr).not.toContain(env.API_TOKEN);
    expect(existsSync(built.out)).toBe(false);
  });

  test('what is exposed on purpose, or typed by the viewer, is written', async () => {
    const built = await buildText(
      `${http(`url="/a" headers='{"X-Api-Key": "public-1"}'`)}
      <source name="b" type="http" url="/b?token=\${env.API_TOKEN}" key="id"/>
      <source name="c" type="http" url="/c?token=\${data.typed}">
        <header name="Authorization" value="Bearer \${data.typed}"/></source>
      <input type="password" name="password"/>`,
      ['--expose', 'api', '--expose-env', 'API_TOKEN'],
    );
    expect(built.code, built.stderr).toBe(0);
    expect(built.text).toContain(env.API_TOKEN);
    expect(built.text).toContain('public-1');
  });

  test('--copy takes a folder, less its keys, configs and dotfiles', async () => {
    const more = {
      'd/a.json': '1',
      'd/e/b.csv': 'x',
      'd/tls.key': '',
      'd/.env': '',
      'd/o.hcl': '',
    };
    const built = await buildText('<label text="Hello"/>', ['--copy', 'd'], more);
    expect(built.own).toEqual(['d/a.json', 'd/e/b.csv']);
    expect(built.chunks.length).toBeLessThan(30);
  });
});

describe('the output folder', () => {
  test('is refused if it holds what the build did not make', async () => {
    const { root, path } = folderWith({ 'app.xml': '<label/>', 'docs/index.html': 'mine' });
    for (const out of ['docs', '.', 'app.xml']) {
      const { code, stderr } = await nemo(['build', 'app.xml', '--out', out], root);
      expect([code, stderr]).toEqual([1, expect.stringMatching(/is not (empty|a folder)/)]);
    }
    expect(readFileSync(path('docs/index.html'), 'utf8')).toBe('mine');
    expect(readdirSync(root).sort()).toEqual(['app.xml', 'docs']);
  });

  test('is rebuilt in place, keeps what was added to it, and survives a broken config', async () => {
    const { root, path, write } = folderWith({
      'app.xml': '<image src="old/a.svg" alt="A"/>',
      'old/a.svg': PICTURE,
    });
    const rebuild = async () => (await nemo(['build', 'app.xml'], root)).code;
    expect(await rebuild()).toBe(0);
    expect(existsSync(path('dist/old/a.svg'))).toBe(true);
    write('dist/CNAME', 'status.example.com');
    write('app.xml', '<label text="Second"/>');
    expect(await rebuild()).toBe(0);
    write('app.xml', '<layout><buton/></layout>');
    expect(await rebuild()).toBe(1);
    expect(['old', 'CNAME'].map((name) => existsSync(path(`dist/${name}`)))).toEqual([false, true]);
    expect(readFileSync(path('dist/_nemo.json'), 'utf8')).toContain('Second');
  });
});
