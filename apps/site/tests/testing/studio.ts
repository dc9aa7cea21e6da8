import { importTheme } from '@nemo-web/themes';
import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { choose, downloadBy, violations, type Site } from './site.js';

const PARENT =
  '{ "type": "dark", "colors": { "editor.background": "#101820", "editor.foreground": "#40484f" } }';
const CHILD =
  '{ "name": "Harbour", "include": "./base.json", "colors": { "button.background": "#f2aa4c" } }';

async function drop(page: Page, files: Record<string, string>) {
  await page.evaluate((files) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of Object.entries(files))
      dataTransfer.items.add(new File([text], name));
    document
      .getElementById('drop')!
      .dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  }, files);
}

const groundOf = (page: Page) =>
  page
    .locator('#preview .frame')
    .first()
    .evaluate((frame) => getComputedStyle(frame).backgroundColor);

export function describeStudio(site: Site) {
  describe('the theme studio', () => {
    it('shows a dropped theme, reports its contrast, and exports it as adjusted', async () => {
      const page = await site.open('themes.html', { colorScheme: 'light' });
      await drop(page, { 'base.json': PARENT, 'harbour.json': CHILD });
      await expect.poll(() => groundOf(page)).toBe('rgb(16, 24, 32)');
      await page.getByText(/All \d+ colours reach WCAG AA in dark mode/).waitFor();
      await page.getByRole('row', { name: /^foreground .*Reaches.*#40484f/ }).waitFor();
      expect(await violations(page)).toEqual([]);

      await page.getByText("Repair the file's contrast").click();
      await page.getByRole('row', { name: /^foreground #40484f .*Under 4.5:1/ }).waitFor();
      await page.getByText("Repair the file's contrast").click();

      await page.getByLabel('primary', { exact: true }).fill('#ff77aa');
      await page.getByRole('button', { name: 'Export' }).click();
      const { name, bytes } = await downloadBy(page, () =>
        page.getByRole('menuitem', { name: 'Nemo theme' }).click(),
      );
      const { theme, diagnostics } = importTheme(bytes);
      expect([name, theme!.name, diagnostics]).toEqual(['harbour.json', 'Harbour', []]);
      expect(theme!.dark).toMatchObject({
        '--nemo-color-background': '#101820',
        '--nemo-color-primary': '#ff77aa',
      });
      expect(theme!.light['--nemo-color-primary']).not.toBe('#ff77aa');
    });

    it('keeps its theme when a file is no theme', async () => {
      const page = await site.open('themes.html', { colorScheme: 'light' });
      await choose(page.locator('#mode'), 'Dark');
      await page.getByRole('combobox', { name: 'Or start from' }).click();
      await page.getByRole('option', { name: 'Dracula' }).click();
      await expect.poll(() => groundOf(page)).toBe('rgb(40, 42, 54)');
      await page.locator('#theme-file').setInputFiles({
        name: 'notes.txt',
        mimeType: 'text/plain',
        buffer: Buffer.from('Buy milk'),
      });
      await page.getByText('This is not a theme in a known format').waitFor();
      expect(await groundOf(page)).toBe('rgb(40, 42, 54)');
    });
  });
}
