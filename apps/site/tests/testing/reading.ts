import { compile, nodesOf } from '@nemo-web/config';
import { writableCatalogue } from '@nemo-web/config/schema';
import { toHcl, withoutPositions } from '@nemo-web/config/write';
import { describe, expect, it } from 'vitest';
import { readElementExamples } from '../../src/content/element-examples.js';
import { fieldOf, goesInBody, toHtml } from '../../src/content/html-form.js';
import { choose, PHONE, retype, settle, valueOf, violations, type Site } from './site.js';

export function describeReading(site: Site) {
  describe('reading', () => {
    it('runs the config on the home page as it is edited, and carries it to the playground', async () => {
      const page = await site.open('index.html');
      await page.locator('#preview').getByText('billing-worker').waitFor();
      await retype(page.locator('#config'), '<layout><alert message="Edited" /></layout>');
      await page.locator('#preview').getByText('Edited').waitFor();
      await choose(page.locator('#dialect'), 'HCL');
      await expect.poll(() => valueOf(page.locator('#config'))).toContain('message = "Edited"');
      await page.getByRole('link', { name: 'Continue in the playground' }).click();
      await page.waitForURL(/playground/);
      await page.locator('#preview').getByText('Edited').waitFor();
    });

    it('finds a section by keyboard, despite a typo, and says when nothing matches', async () => {
      const page = await site.open('components/button.html');
      await page.keyboard.press('Control+k');
      const field = page.getByRole('textbox', { name: 'Search the site' });
      await field.fill('<qqzzx>');
      await page.getByText('Nothing matches “<qqzzx>”.').waitFor();
      await field.fill('contrast promse');
      await page.getByRole('link', { name: /The contrast promise/ }).waitFor();
      expect(await violations(page)).toEqual([]);
      await page.keyboard.press('ArrowDown');
      await page.keyboard.press('Enter');
      await page.waitForURL(site.url('guide/themes.html#the-contrast-promise'));
    });

    it("keeps the reader's theme and language from page to page", async () => {
      const page = await site.open('components/tag.html', { colorScheme: 'light' });
      await page.getByRole('tab', { name: 'HCL' }).click();
      await page.getByRole('button', { name: 'Theme' }).click();
      await choose(page.locator('#look'), 'Dark');
      await choose(page.locator('#look'), 'Dracula');
      const ground = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
      await expect.poll(ground).toBe('rgb(40, 42, 54)');
      await page.getByRole('link', { name: 'Modal' }).click();
      await page.getByRole('tab', { name: 'HCL', selected: true }).waitFor();
      await expect.poll(ground).toBe('rgb(40, 42, 54)');
      expect(await page.locator('nemo-app').getAttribute('mode')).toBe('dark');
      await page.getByRole('button', { name: 'Rename…' }).click();
      await page.getByRole('dialog', { name: 'Rename the service' }).waitFor();
    });

    it('has both menus on a phone', async () => {
      const page = await site.open('index.html', { viewport: PHONE });
      await page.getByRole('button', { name: 'Menu' }).click();
      await page.getByRole('link', { name: 'Examples' }).click();
      await page.getByRole('button', { name: 'All pages' }).click();
      await page.locator('#pages').getByRole('link', { name: 'Sensor fleet' }).click();
      await page.getByText('Needs the gateway', { exact: true }).first().waitFor();
      await page.getByText('npm start -- apps/examples/fleet/app.xml').first().waitFor();
    });

    it('runs an example with its files, beside its source', async () => {
      const page = await site.open('examples/extension.html');
      await page.getByRole('option', { name: /Room Temperatures/ }).click();
      await page.locator('nemo-app').getByText('Freezer').waitFor();
      await page.getByRole('tab', { name: 'src/rooms.xml' }).click();
      await page.locator('nemo-code:visible').getByText('data/rooms.json').first().waitFor();
    });

    it("gives an element's reference from the manifest, and leads on to the guide", async () => {
      const page = await site.open('components/table.html');
      const names = { Properties: 'group-by', Slots: 'Default', Tokens: '--nemo-table-row-height' };
      for (const [table, name] of Object.entries(names)) {
        await page
          .getByRole('group', { name: table })
          .getByRole('cell', { name })
          .first()
          .waitFor();
      }
      expect(await page.locator('.tokens li').allTextContents()).toContain(
        '--nemo-color-selection',
      );
      await page.getByRole('link', { name: 'Data elements › Table' }).click();
      await page.waitForURL(site.url('guide/data-elements.html#table'));
    });

    it('finds an icon by what it means', async () => {
      const page = await site.open('foundations.html');
      await page.getByLabel('Find an icon').fill('temperature');
      await page.getByRole('button', { name: 'thermometer', exact: true }).locator('svg').waitFor();
    });
  });

  describe('the derived forms of each example', async () => {
    const catalogue = await writableCatalogue();
    const examples = [...readElementExamples()].flatMap(([name, file]) =>
      file.examples.map(({ xml }) => ({ name, xml })),
    );
    const specs = await Promise.all(examples.map(async ({ xml }) => (await compile(xml)).spec!));

    it('compile to the same app from HCL', async () => {
      for (const spec of specs) {
        const again = await compile(toHcl(spec));
        expect(withoutPositions(again.spec!)).toEqual(withoutPositions(spec));
      }
    });

    it('set the same properties from HTML', async () => {
      // The drop-in script is not part of the site, so the markup is put in a page of the site's own.
      const page = await site.open('guide/index.html', { bypassCSP: true });
      const markup = specs
        .map((spec) => `<template>${toHtml(spec, catalogue)}</template>`)
        .join('');
      await page.route(site.url('guide/index.html'), async (route) => {
        const body = (await (await route.fetch()).text()).replace('</body>', `${markup}</body>`);
        await route.fulfill({
          body: body.replace('</body>', `${tagsOf(markup)}</body>`),
          contentType: 'text/html',
        });
      });
      await page.reload();
      await settle(page);

      for (const [index, spec] of specs.entries()) {
        const nodes = nodesOf(spec).slice(spec.root!.children!.length > 1 ? 0 : 1);
        const wanted = nodes.map(({ type, props }) => {
          const { tag, presets, text } = catalogue[type]!;
          const inAttributes = Object.entries({ ...presets, ...props }).filter(
            ([name, value]) => name !== text || !goesInBody(value),
          );
          return Object.fromEntries(
            inAttributes.map(([name, value]) => [fieldOf(tag, name)!.name, value]),
          );
        });
        const found = await page.evaluate(
          ({ index, wanted }) => {
            const copy = document.importNode(
              document.querySelectorAll('template')[index]!.content,
              true,
            );
            return [...copy.querySelectorAll(':not(script)')].map((element: any, position) =>
              Object.fromEntries(
                Object.keys(wanted[position]!).map((name) => [name, element[name]]),
              ),
            );
          },
          { index, wanted },
        );
        expect.soft(found.map(comparable), examples[index]!.name).toEqual(wanted.map(comparable));
      }
    });
  });
}

/** One hidden element of each kind in the markup, which makes the page define them all. */
function tagsOf(markup: string) {
  const tags = [...new Set(markup.match(/(?<=<)nemo-[a-z-]+/g))];
  return `<div hidden>${tags.map((tag) => `<${tag}></${tag}>`).join('')}</div>`;
}

/** Lengths and lists of choices stay text until they are used, and an unset flag is off. */
function comparable(properties: Record<string, unknown>) {
  const toText = (value: unknown) =>
    typeof value === 'string' ? value : JSON.stringify(value ?? false);
  return Object.entries(properties).map(([name, value]) => [
    name,
    toText(value).replace(/\s/g, ''),
  ]);
}
