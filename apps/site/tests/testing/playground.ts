import { strFromU8, unzipSync } from 'fflate';
import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { toShareHash } from '../../src/shared/share-link.js';
import { choose, downloadBy, retype, valueOf, violations, type Site } from './site.js';

async function openSample(page: Page, name: string) {
  await page.getByRole('button', { name: 'Samples' }).click();
  await page.getByRole('menuitem', { name }).click();
}

export function describePlayground(site: Site) {
  const openWith = (config: string) =>
    site.open(`playground.html${toShareHash({ dialect: 'xml', config, script: '' })}`);

  describe('the playground', () => {
    it('completes from the catalogue, and marks a mistake where it is', async () => {
      const page = await openWith('');
      const editor = page.locator('#config');
      await editor.getByRole('textbox').click();
      await page.keyboard.type('<butto');
      await page.getByRole('option', { name: 'button', exact: true }).click();
      await page.keyboard.type(' varia');
      await page.getByRole('option', { name: /^variant/ }).click();
      await page.keyboard.type('gh');
      await page.getByRole('option', { name: 'ghost' }).click();
      expect(await valueOf(editor)).toBe('<button variant="ghost"');

      await retype(editor, '<layout>\n  <buton />\n</layout>');
      await expect
        .poll(() =>
          editor
            .locator('.cm-lintRange-error')
            .allTextContents()
            .then((all) => all.join('')),
        )
        .toBe('<buton');
      expect(await violations(page)).toEqual([]);
      await page.getByRole('button', { name: /did you mean button.*Line 2/ }).click();
      await page.keyboard.press('Delete');
      expect(await valueOf(editor)).toContain('  buton />');
    });

    it('types over a selection, or wraps it in brackets, with no refusal by the CSP', async () => {
      const page = await openWith('<label text="a" />');
      const editor = page.locator('#config');
      await editor.locator('.cm-line span').first().waitFor();
      await editor.getByRole('textbox').press('ControlOrMeta+a');
      await page.keyboard.type('(');
      await expect.poll(() => valueOf(editor)).toBe('(<label text="a" />)');
      await page.keyboard.type('x');
      await expect.poll(() => valueOf(editor)).toBe('(x)');
    });

    it('converts both ways, loses nothing, and refuses a broken config', async () => {
      const original = '<!-- Mine -->\n<layout><label text="Hello" /></layout>';
      const page = await openWith(original);
      const config = () => valueOf(page.locator('#config'));
      await choose(page.locator('#dialect'), 'HCL');
      await expect.poll(config).toContain('text = "Hello"');
      await choose(page.locator('#dialect'), 'YAML');
      await page.locator('#preview').getByText('mailer').dblclick();
      await page.locator('#preview').getByText('mailer by region').first().waitFor();
      await choose(page.locator('#dialect'), 'XML');
      await expect.poll(config).toBe(original);

      await retype(page.locator('#config'), '<buton />');
      await choose(page.locator('#dialect'), 'HCL');
      await page.getByText('Mend line 1 before converting').waitFor();
      expect([await config(), await valueOf(page.locator('#dialect'))]).toEqual([
        '<buton />',
        'XML',
      ]);

      await openSample(page, 'A view in HCL');
      await page.getByRole('button', { name: 'Undo' }).click();
      await expect.poll(config).toBe('<buton />');
    });

    it('runs the script tab, shows the store, and downloads all that the app needs', async () => {
      const page = await site.open('playground.html');
      await openSample(page, 'Buttons and a script');
      await expect.poll(() => page.locator('#store').ariaSnapshot()).toMatch(/replicas\W+3/);
      await page.getByRole('button', { name: 'More' }).click();
      await expect.poll(() => page.locator('#store').ariaSnapshot()).toMatch(/replicas\W+4/);

      await page.getByRole('tab', { name: 'Script' }).click();
      await retype(page.locator('#script'), 'fn start() {\n  let = 1;\n}');
      await page.getByRole('button', { name: /Script, line 2/ }).waitFor();
      await page.locator('#script .cm-lintRange-error').waitFor();
      const script = 'fn start() { set_data("replicas", 11); }\nfn more() {}\nfn fewer() {}';
      await retype(page.locator('#script'), script);
      await page.locator('#preview').getByText('11 replicas are more').waitFor();

      const { name, bytes } = await downloadBy(page, () =>
        page.getByRole('button', { name: 'Download' }).click(),
      );
      const files = unzipSync(bytes);
      expect([name, ...Object.keys(files)]).toEqual([
        'app.zip',
        'app.xml',
        'scripts/handlers.rhai',
      ]);
      expect(strFromU8(files['scripts/handlers.rhai']!)).toBe(script);
    });

    it("shows each source's state, and keeps the app in its sandbox", async () => {
      const page = await openWith(`<data>
        <source name="up" type="http" url="api/regions.json" />
        <source name="missing" type="http" url="api/nothing.json" />
        <source name="outside" type="http" url="${site.host.url}/private" />
      </data>`);
      await page.getByRole('tab', { name: 'Sources' }).click();
      await page.getByRole('row', { name: /up http live/ }).waitFor();
      await page.getByRole('row', { name: /missing http failed.*404/ }).waitFor();
      await page
        .locator('#problems')
        .getByText(/sandbox/)
        .first()
        .waitFor();
      expect(site.host.requests).not.toContain('/private');
    });

    it('shares by URL, and says when a link is damaged', async () => {
      const page = await site.open('playground.html');
      await retype(page.locator('#config'), '<label text="Grüße, 世界" />');
      await page.getByRole('button', { name: 'Share' }).click();
      await page.locator('nemo-toast').getByText(/link/).waitFor();
      const link = page.url().slice(site.url().length);
      await (await site.open(link)).locator('#preview').getByText('Grüße, 世界').waitFor();
      await (await site.open(link.slice(0, -8))).getByText('This link is damaged').waitFor();
    });
  });
}
