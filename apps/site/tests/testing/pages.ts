import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'parse5';
import type { BrowserContext, Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { inRepository } from '../../../../scripts/support/steps.js';
import { fromShareHash } from '../../src/shared/share-link.js';
import {
  axeSource,
  builtPages,
  DESKTOP,
  DIST,
  PHONE,
  settle,
  violations,
  type Site,
} from './site.js';

/** The rules of axe whose answer depends on the mode or the width. */
const VARYING_RULES = [
  'color-contrast',
  'link-in-text-block',
  'scrollable-region-focusable',
  'button-name',
  'link-name',
];

function attributesIn(node: any, names: string[]): string[] {
  const own = (node.attrs ?? [])
    .filter(({ name }: any) => names.includes(name))
    .map(({ value }: any) => value);
  return [...own, ...(node.childNodes ?? []).flatMap((child: any) => attributesIn(child, names))];
}

export function describePages(site: Site) {
  const pages = builtPages();

  it('has a target for every link, anchor and file, with no script run', async () => {
    const documents = new Map(
      pages.map((path) => [site.url(path), parse(readFileSync(join(DIST, path), 'utf8'))]),
    );
    const ids = new Map(
      [...documents].map(([url, document]) => [url, attributesIn(document, ['id'])]),
    );
    const links = new Map<string, string>();
    for (const [url, document] of documents) {
      expect(ids.get(url), `ids of ${url}`).toEqual([...new Set(ids.get(url))]);
      for (const link of attributesIn(document, ['href', 'src']))
        links.set(new URL(link, url).href, url);
    }

    const broken: string[] = [];
    for (const [link, from] of links) {
      const [file, anchor] = link.split('#') as [string, string?];
      // The manual may cite a page elsewhere, which a test with no network cannot follow.
      if (link.startsWith('https:') || file === site.url('storybook/index.html')) continue;
      const isShare = file === site.url('playground.html') && fromShareHash(`#${anchor}`);
      const hasAnchor = !anchor || isShare || ids.get(file)?.includes(decodeURIComponent(anchor));
      const isServed = file.startsWith(site.url()) && (await fetch(file, { method: 'HEAD' })).ok;
      if (!isServed || !hasAnchor) broken.push(`${link} in ${from}`);
    }
    expect(broken).toEqual([]);
    expect([...documents.keys()].filter((url) => !links.has(url))).toEqual([]);
  });

  it('has each file of the manual as a page that the search knows', () => {
    const written = readdirSync(inRepository('docs'))
      .filter((file) => file.endsWith('.md'))
      .map((file) => `guide/${file.replace(/md$/, 'html')}`);
    const sections = JSON.parse(readFileSync(join(DIST, 'search.json'), 'utf8'));
    expect(pages).toEqual(expect.arrayContaining(written));
    expect(sections.map(({ url }) => url)).toEqual(expect.arrayContaining(written));
  });

  // Storybook takes minutes to build, so it is checked only where `npm run site:build` has made it.
  it.runIf(existsSync(join(DIST, 'storybook/index.html')))('leads to Storybook', async () => {
    const page = await site.open('index.html');
    await page.getByRole('link', { name: 'Storybook' }).click();
    await page
      .frameLocator('#storybook-preview-iframe')
      .locator('nemo-accordion')
      .first()
      .waitFor();
  });

  describe('each page', () => {
    let context: BrowserContext;
    // A tab that is used again keeps its process and its compiled scripts, which halves the time.
    const freeTabs: { page: Page; faults: string[] }[] = [];
    const takeTab = async () => {
      if (freeTabs.length > 0) return freeTabs.pop()!;
      const page = await context.newPage();
      return { page, faults: site.watch(page) };
    };

    beforeAll(async () => {
      context = await site.newContext();
      await context.addInitScript(axeSource);
    });
    afterAll(() => context.close());

    it.concurrent.for(pages)(
      '%s runs, passes axe in both modes and fits 360 px',
      async (path, { expect }) => {
        const { page, faults } = await takeTab();
        await page.emulateMedia({ colorScheme: 'dark' });
        await page.setViewportSize(DESKTOP);
        await page.goto(site.url(path));
        await settle(page);
        const diagnostics = await page.$$eval('nemo-app', (apps) =>
          apps.flatMap((app: any) => app.diagnostics),
        );
        expect.soft(diagnostics).toEqual([]);
        // An area's list of pages is the same on each of them, so it is checked on the first.
        const exclude = path.endsWith('index.html') ? [] : ['#pages'];
        expect.soft(await violations(page, { exclude }), 'dark').toEqual([]);

        await page.emulateMedia({ colorScheme: 'light' });
        await page.setViewportSize(PHONE);
        await page.waitForFunction(() => !document.querySelector('nemo-app[mode=dark]'));
        await settle(page);
        expect.soft(await violations(page, { rules: VARYING_RULES }), 'light').toEqual([]);
        expect.soft(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
        expect.soft(faults.splice(0)).toEqual([]);
        freeTabs.push({ page, faults });
      },
    );
  });
}
