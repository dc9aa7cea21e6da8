// Each folder in fixtures/stored holds what one version of the formats left with users. Never
// rewrite one: a new version adds a folder, and the old ones must go on opening.
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { compile } from '../packages/config/src/index.js';
import { importTheme } from '../packages/themes/src/index.js';
import { pageWith } from '../scripts/support/static-host.js';
import { folderWith } from './support/files.js';
import { nemo, serve, useBrowser } from './support/nemo.js';
import { appOn, hostFor } from './support/static-app.js';

const open = useBrowser();

describe('version 1', () => {
  const folder = join(import.meta.dirname, 'fixtures/stored/v1');
  const read = (name: string) => readFileSync(join(folder, name), 'utf8');
  const background = (element: Element) =>
    getComputedStyle(element).getPropertyValue('--nemo-color-background');

  async function openWithStorage(html: string) {
    const files = { '/': pageWith('<nemo-app></nemo-app>'), '/page.html': html };
    const { url } = await hostFor({ files, folders: { '/': folder } });
    const { page, faults } = await open(url);
    const items = JSON.parse(read('browser-storage.json'));
    await page.evaluate((stored) => void Object.assign(localStorage, stored), items);
    await page.goto(new URL('page.html', url).href);
    return { page, faults };
  }

  it.each(readdirSync(join(folder, 'specs')))('opens all of the compiled app %s', async (name) => {
    const text = read(`specs/${name}`);
    const { spec, diagnostics } = await compile(text);
    expect(diagnostics).toEqual([]);
    expect(spec).toMatchObject({ ...JSON.parse(text), version: expect.any(Number) });
  });

  it("runs a compiled app with the viewer's theme, both layers of settings and a script's file", async () => {
    const { page, faults } = await openWithStorage(
      pageWith('<nemo-app src="app.json"></nemo-app>'),
    );
    const { element, data, diagnostics } = await appOn(page);
    await data('settings').toEqual({
      heading: 'Night shift',
      limit: 400,
      note: null,
      hidden: ['mail'],
    });
    await data('note').toBe('Grüße, 20 °C');
    expect(await element.evaluate(background)).toBe('#fbf1c7');
    await diagnostics().toEqual([]);
    expect(faults).toEqual([]);
  });

  it('restores the theme that was picked on a plain page', async () => {
    const head = '<script src="/nemo/restore-theme.js"></script>';
    const { page } = await openWithStorage(
      pageWith('<nemo-theme-picker></nemo-theme-picker>', head),
    );
    expect(await page.locator('body').evaluate(background)).toBe('light-dark(#eceff4,#2e3440)');
    await expect.poll(() => page.getByRole('radio', { name: 'Nord' }).isChecked()).toBe(true);
  });

  it('reads every token of an imported theme', async () => {
    const text = read('user/nemo/themes/harbour.json');
    const { name, light, dark } = JSON.parse(text);
    expect(await importTheme(text)).toMatchObject({
      theme: { name, light, dark },
      diagnostics: [],
    });
  });

  it("serves an app in the theme and mode of the user's config folder", async () => {
    const { path } = folderWith({ 'app.xml': '<nemo><layout><label text="Hi"/></layout></nemo>' });
    const { url } = await serve(path('app.xml'), [], { XDG_CONFIG_HOME: join(folder, 'user') });
    expect(await (await open(url)).element.evaluate(background)).toBe('#101c26');
  });

  it('replaces an earlier build', async () => {
    const { root, path } = folderWith({ 'app.xml': '<nemo/>' });
    cpSync(join(folder, 'built'), path('out'), { recursive: true });
    expect((await nemo(['build', 'app.xml', '--out', 'out'], root)).code).toBe(0);
    expect([existsSync(path('out/index.html')), existsSync(path('out/old'))]).toEqual([
      true,
      false,
    ]);
  });
});
