import { chmodSync, cpSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { pageWith } from '../scripts/support/static-host.js';
import { expectAccessible } from './support/axe.js';
import { folderWith } from './support/files.js';
import { nemo, serve, useBrowser } from './support/nemo.js';
import { appOn, hostFor } from './support/static-app.js';
import { connectViewer } from './support/viewer.js';

const EXAMPLE = join(import.meta.dirname, '../apps/examples/settings');
const open = useBrowser();

async function serveExample(settings?: string) {
  const folder = folderWith();
  cpSync(EXAMPLE, folder.root, { recursive: true });
  if (settings !== undefined) folder.write('settings.json', settings);
  const { url } = await serve(folder.path('app.xml'));
  return { folder, url, file: () => readFileSync(folder.path('settings.json'), 'utf8') };
}

async function hostExample(files = {}) {
  const page = pageWith('<nemo-app src="app.xml"></nemo-app>');
  return hostFor({ files: { '/': page, ...files }, folders: { '/': EXAMPLE } });
}

/** With real keys, since in Firefox `fill` leads to no `change`. */
async function retype(field, text: string) {
  await field.press('Control+a');
  await field.pressSequentially(text);
}

async function enterBacklog(page, layer: string, text: string) {
  await page.keyboard.press('Control+,');
  await page.getByRole('radio', { name: layer }).check();
  await page.getByRole('tab', { name: 'Alerts' }).click();
  await retype(page.getByRole('spinbutton', { name: 'Backlog' }), text);
  await page.keyboard.press('Enter');
}

describe('under nemo serve', () => {
  it("replaces the project's file in one step, keeps the rest of it, and tells every viewer", async () => {
    const text =
      '\ufeff// Ours\r\n{\r\n\t"$version": 1,\r\n\t"alerts.backlog": 400, // Why\r\n\t"later": { "a": 1 },\r\n}\r\n';
    const { folder, url, file } = await serveExample(text);
    const path = folder.path('settings.json');
    chmodSync(path, 0o640);
    const [before, names] = [statSync(path), readdirSync(folder.root)];
    const [first, second] = [await open(url), await open(url)];

    await enterBacklog(first.page, 'Project', '900');
    await second.data('settings.alerts.backlog').toBe(900);
    await second.page.locator('#backlog').waitFor({ state: 'hidden' });
    expect(file()).toBe(text.replace('400', '900'));
    expect(statSync(path).ino).not.toBe(before.ino);
    expect([statSync(path).mode, readdirSync(folder.root)]).toEqual([before.mode, names]);
    await expectAccessible(first.page);

    await first.page.getByRole('button', { name: 'Reset Backlog' }).click();
    await second.data('settings.alerts.backlog').toBe(500);
    expect(file()).toContain('// Why');
    folder.write('settings.json', '{ "alerts.backlog": null }');
    await first.data('settings.alerts.backlog').toBe(null);
    expect([first.faults, second.faults]).toEqual([[], []]);
  });

  it('leaves a broken file as it is, and says where it breaks', async () => {
    const { url, file } = await serveExample('{\n  "heading" "x" }');
    const { page, data, diagnostics } = await open(url);
    await diagnostics().toMatchObject([{ file: 'settings.json', line: 2, column: 13 }]);
    await enterBacklog(page, 'Project', '900');
    await page.getByText('so they are left as they are').waitFor();
    await data('settings.alerts.backlog').toBe(500);
    expect(file()).toBe('{\n  "heading" "x" }');
  });

  it('saves the JSON view, but not over an edit made on disk meanwhile', async () => {
    const { folder, url, file } = await serveExample('{ "$version": 1 }');
    const { page, data } = await open(url);
    await page.keyboard.press('Control+,');
    await page.getByRole('radio', { name: 'Project' }).check();
    await page.getByRole('radio', { name: 'JSON' }).check();
    const write = async (text: string) => {
      await page.locator('.cm-content').click();
      await page.keyboard.press('Control+a');
      await page.keyboard.insertText(text);
    };
    const text = '{ "$version": 1, "heading": "Mine" /* Why */ }';
    await write(text);
    await page.keyboard.press('Control+s');
    await page.getByText('Saved.').waitFor();
    expect(file()).toBe(text);
    await expectAccessible(page);

    await write('{ "heading": "Draft" }');
    folder.write('settings.json', '{ "heading": "Theirs" }');
    await data('settings.heading').toBe('Theirs');
    await page.keyboard.press('Control+s');
    await page.getByText('changed elsewhere').waitFor();
    expect(await page.locator('.cm-content').textContent()).toContain('Draft');
    expect(file()).toBe('{ "heading": "Theirs" }');
  });

  it('checks each change again in the gateway, and loses none of several at once', async () => {
    const { url, file } = await serveExample('');
    const viewer = await connectViewer(`${url}_nemo.json`);
    const change = (value) => viewer.publish('$settings', value);
    expect((await change({ name: 'alerts.backlog', value: 0 })).error).toContain('at least 1');
    expect((await change({ name: 'totals', value: true })).error).toContain('only in the user');
    expect((await change({ text: '{}', base: 'older' })).error).toContain('changed elsewhere');
    expect(file()).toBe('');
    await Promise.all([
      change({ name: 'heading', value: 'A' }),
      change({ name: 'hidden', value: ['b'] }),
    ]);
    expect(JSON.parse(file())).toEqual({ $version: 1, heading: 'A', hidden: ['b'] });
  });
});

describe('on a static host', () => {
  it("keeps the user's layer under its key, below a project layer that is read-only", async () => {
    const { url } = await hostExample();
    const { page, data, property, faults } = await open(url);
    await page.getByRole('switch', { name: 'Show totals' }).click();
    await enterBacklog(page, 'User', '100');
    await page.getByText('The project sets this to 400, which wins.').waitFor();
    await data('settings.alerts.backlog').toBe(400);
    await page.getByRole('searchbox', { name: 'Search settings' }).fill('title');
    await retype(page.getByRole('textbox', { name: 'Heading' }), 'Jobs');
    await page.getByRole('radio', { name: 'Project' }).check();
    await page.getByText('The project layer is read-only here').waitFor();
    await property('queues', 'title').toBe('Jobs');

    expect(await page.evaluate(() => ({ ...localStorage }))).toEqual({
      [`nemo-settings:${url}/app.xml#`]:
        '{\n  "$version": 1,\n  "totals": false,\n  "alerts.backlog": 100,\n  "heading": "Jobs"\n}\n',
    });
    expect(faults).toEqual([]);
    await page.reload();
    await (await appOn(page)).property('queues', 'title').toBe('Jobs');
  });

  it('opens an editor on Ctrl+, where the app draws none, and fetches it only then', async () => {
    const config = '<settings><setting name="n" default="1" type="integer" /></settings><label />';
    const { url } = await hostExample({ '/app.xml': config });
    const { page, data } = await open(url);
    expect(await page.evaluate(() => Boolean(customElements.get('nemo-settings')))).toBe(false);
    for (const value of [2, 3]) {
      await page.keyboard.press('Control+,');
      await retype(page.getByRole('spinbutton'), String(value));
      await page.keyboard.press('Escape');
      await data('settings.n').toBe(value);
    }
  });

  it('warns in the app of a storage that is full, or that holds a newer format', async () => {
    const { url } = await hostExample();
    const { page, data, diagnostics } = await open(url);
    await page.evaluate(() => {
      for (let size = 2 ** 23; size >= 1; size /= 2) {
        try {
          localStorage.setItem(String(size), 'x'.repeat(size));
        } catch {
          // A smaller piece may still fit.
        }
      }
    });
    await page.getByRole('switch', { name: 'Show totals' }).click();
    await data('settings.totals').toBe(false);
    await diagnostics().toMatchObject([{ code: 'settings-storage' }]);

    const key = `nemo-settings:${url}/app.xml#`;
    await page.evaluate((key) => {
      localStorage.clear();
      localStorage.setItem(key, '{"$version":2}');
    }, key);
    await page.reload();
    await appOn(page);
    await diagnostics().toMatchObject([{ message: expect.stringContaining('newer release') }]);
    await page.getByRole('switch', { name: 'Show totals' }).click();
    await diagnostics().toHaveLength(2);
    expect(await page.evaluate((key) => localStorage.getItem(key), key)).toBe('{"$version":2}');
  });

  it('checks what a script writes, and follows another tab', async () => {
    const config = `<app id="shop" />
      <settings><setting name="rows" type="integer" default="1" max="9" /></settings>
      <script>fn grow(id, value) { set_data("settings.rows", get_data("settings.rows") * 5); }</script>
      <layout><button id="grow" label="Grow" on-click="grow" /></layout>`;
    const { url } = await hostExample({ '/app.xml': config });
    const { page, click, data, diagnostics } = await open(url);
    const [popup] = await Promise.all([
      page.waitForEvent('popup'),
      page.evaluate(() => void window.open(location.href)),
    ]);
    const other = await appOn(popup);
    await click('grow');
    await other.data('settings.rows').toBe(5);
    await click('grow');
    await diagnostics().toMatchObject([{ message: '`rows` must be at most 9.' }]);
    await data('settings.rows').toBe(5);
    expect(await page.evaluate(() => Object.keys(localStorage))).toEqual(['nemo-settings:shop#']);
  });

  it('runs where storage is blocked, and says so', async () => {
    const { url } = await hostExample();
    const { page, data, diagnostics } = await open(url);
    await page.addInitScript(`Object.defineProperty(window, 'localStorage', {
      get() { throw new DOMException('Denied', 'SecurityError'); },
    });`);
    await page.reload();
    await appOn(page);
    await diagnostics().toMatchObject([{ message: expect.stringContaining('blocks storage') }]);
    await page.getByRole('switch', { name: 'Show totals' }).click();
    await data('settings.totals').toBe(false);
  });

  it('gives a sandboxed app its settings, and no storage', async () => {
    const { url } = await hostExample({
      '/': pageWith('<nemo-app src="app.xml" sandbox allow="/"></nemo-app>'),
    });
    const { page, data } = await open(url);
    await page.getByRole('switch', { name: 'Show totals' }).click();
    await data('settings.totals').toBe(false);
    expect(await page.evaluate(() => localStorage.length)).toBe(0);
  });
});

it("prints the JSON Schema of the project's file", async () => {
  const { stdout } = await nemo(['schema', '--settings', join(EXAMPLE, 'app.xml')]);
  expect(JSON.parse(stdout).properties).toMatchObject({
    'alerts.backlog': { type: ['integer', 'null'], minimum: 1, default: 500 },
    totals: false,
  });
  const plain = folderWith({ 'app.xml': '<label />' }).path('app.xml');
  expect(await nemo(['schema', '--settings', plain])).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining('declares no settings'),
  });
});
