import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith } from './support/files.js';
import { nemo, serve } from './support/nemo.js';

const project = () =>
  folderWith({
    'nemo.toml': `name = "demo"
entry = "src/main.nemo"
[build]
out = "site"
[dependencies]
"code.test/kit" = "v1"`,
    'src/main.nemo':
      '<import src="code.test/kit" as="kit"/><template name="app"><kit-hello/></template>',
    '.nemo/packages/code.test/kit@v1/hello.nemo':
      '<template><label text="From the kit"/></template>',
  });

test("serves a project's folder, and follows an overrides.xml that appears", async () => {
  const folder = project();
  const { url } = await serve(folder.root);
  const spec = async () => (await fetch(new URL('/_nemo.json', url))).text();
  expect(await spec()).toContain('From the kit');
  folder.write('src/overrides.xml', '<nemo><app><theme name="gruvbox"/></app></nemo>');
  await expect.poll(spec).toContain('gruvbox');
});

test('builds a project where its nemo.toml says, unless --out is given', async () => {
  const folder = project();
  const results = await Promise.all([
    nemo(['build', folder.path('nemo.toml')]),
    nemo(['build', folder.root, '--out', folder.path('other')]),
  ]);
  expect(results).toMatchObject([{ code: 0 }, { code: 0 }]);
  const pages = ['site', 'other'].map((name) => folder.path(`${name}/index.html`));
  expect(pages.filter(existsSync)).toEqual(pages);
});

test('validates projects, and names the plugins that a config with no list leaves out', async () => {
  const { path } = folderWith({
    'good/nemo.toml': 'name = "good"',
    'good/app.xml': '<label text="Hello"/>',
    'bad/nemo.toml': 'name = "bad"\nentry = 3',
    'more/plugins/clock.js': '',
  });
  const { code, stdout } = await nemo([
    'validate',
    path('good'),
    path('bad'),
    '--json',
    '--extension-dirs',
    path('more'),
  ]);
  expect(code).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject([
    { code: 'unlisted-plugin', message: expect.stringContaining('`clock`') },
    { code: 'invalid-value', file: path('bad/nemo.toml'), line: 2 },
  ]);
});

test('says that a native plugin cannot run, whether it is listed or not', async () => {
  const { path } = folderWith({
    'listed.xml': '<app><plugins><plugin name="pid-control"/></plugins></app>',
    'bare.xml': '<label text="Hello"/>',
    'more/plugins/libpid_control.so': '',
  });
  const files = [path('listed.xml'), path('bare.xml')];
  const { stdout } = await nemo(['validate', ...files, '--json', '--extension-dirs', path('more')]);
  const warning = { code: 'native-plugin', message: expect.stringContaining('libpid_control.so') };
  expect(JSON.parse(stdout)).toMatchObject([{ ...warning, line: 1 }, warning]);
});
