import { readdirSync, readFileSync } from 'node:fs';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { archive, iterm, vicinae } from '../packages/themes/src/testing/samples.js';
import { folderWith } from './support/files.js';
import { nemo, serve, useBrowser } from './support/nemo.js';

const open = useBrowser();
afterEach(() => vi.unstubAllEnvs());

const config = (theme = '', content = '<label text="Hi"/>') =>
  `<nemo><app>${theme}</app><layout>${content}</layout></nemo>`;
const style = (locator, name) =>
  expect.poll(() =>
    locator.evaluate((node, name) => getComputedStyle(node).getPropertyValue(name), name),
  );

describe('nemo import-theme', () => {
  it('writes one output a file, goes on after a bad one, and overwrites no input', async () => {
    const files = {
      'Deep Sea.itermcolors': iterm,
      'bad.toml': '[meta]\nname =',
      'ink.json': archive,
    };
    const { root, path } = folderWith(files);
    const all = await nemo(
      ['import-theme', ...Object.keys(files), '--out', 'out', '--format', 'css'],
      root,
    );
    expect([all.code, readdirSync(path('out'))]).toEqual([1, ['Deep Sea.css', 'ink.css']]);
    expect(all.stderr).toContain('bad.toml:2:');

    expect((await nemo(['import-theme', 'ink.json', '--out', '.'], root)).code).toBe(1);
    expect(readFileSync(path('ink.json'), 'utf8')).toBe(archive);
    expect((await nemo(['import-theme', 'a', 'b', '--name', 'x'], root)).code).toBe(2);
  });

  it("saves to the user's folder, where --theme and the user's default find it", async () => {
    const { root, path } = folderWith({
      'deep.itermcolors': iterm,
      'ink.json': archive,
      'plain.xml': config(),
      'nord.xml': config('<theme name="nord" mode="dark"/>'),
      'home/nemo/config.json': Buffer.from('\uFEFF{"theme": "Deep Sea"}\r\n', 'utf16le'),
    });
    vi.stubEnv('XDG_CONFIG_HOME', path('home'));
    await nemo(['import-theme', 'deep.itermcolors', '--name', 'Deep Sea'], root);
    for (const [file, args, background] of [
      ['nord.xml', ['--theme', 'deep-sea'], '#003333'],
      ['nord.xml', ['--theme', path('ink.json')], '#fffdf5'],
      ['nord.xml', [], '#2e3440'],
      ['plain.xml', [], '#003333'],
    ] as const) {
      const app = await open((await serve(path(file), [...args])).url);
      await style(app.element, '--nemo-color-background').toBe(background);
      await app.diagnostics().toEqual([]);
    }
  });

  it("makes a theme that a misspelt name's warning suggests", async () => {
    const { root, path } = folderWith({
      'deep.itermcolors': iterm,
      'app.xml': config('<theme name="deep-see"/>'),
    });
    vi.stubEnv('XDG_CONFIG_HOME', path('home'));
    await nemo(['import-theme', 'deep.itermcolors', '--name', 'Deep Sea'], root);
    const { stdout } = await nemo(['validate', 'app.xml', '--json'], root);
    expect(JSON.parse(stdout)).toMatchObject([
      { code: 'unknown-theme', line: 1, hint: 'did you mean `deep-sea`?' },
    ]);
  });
});

it('imports a theme by URL in the page, repaired unless the contrast is exact', async () => {
  const { path } = folderWith({
    'app.xml': config('<theme name="ink.json"/>', '<markdown content="# Title&#10;## Part"/>'),
    'ink.json': archive,
    'dim.toml': vicinae('foreground = "#333"'),
  });
  const app = await open((await serve(path('app.xml'))).url);
  await style(app.page.locator('nemo-markdown h1'), 'color').toBe('rgb(16, 32, 112)');
  await style(app.page.locator('nemo-markdown h1'), 'font-size').toBe('21px');
  await style(app.page.locator('nemo-markdown h2'), 'font-weight').toBe('600');

  const set = (name, value) =>
    app.element.evaluate((node, [name, value]) => node.setAttribute(name, value), [name, value]);
  await set('theme', 'dim.toml');
  await style(app.element, '--nemo-color-background').toBe('#101010');
  await style(app.element, '--nemo-color-foreground').not.toBe('#333333');
  await set('contrast', 'exact');
  await style(app.element, '--nemo-color-foreground').toBe('#333333');
  await set('theme', 'gone.toml');
  await app.diagnostics().toMatchObject([{ code: 'missing-file' }]);
  await set('theme', 'nord');
  await app.diagnostics().toEqual([]);
  await set('mode', 'dark');
  await style(app.element, '--nemo-color-muted-foreground').toBe('#a5aec0');
  expect(app.faults).toEqual([]);
});
