import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../scripts/support/browser.js';
import { pageWith, startStaticHost } from '../scripts/support/static-host.js';

const corpus = process.env.NEMO_CORPUS;

/** The corpus lacks the galleries' scripts. This one turns the pages of the early gallery. */
const handlers = `
  fn on_nav(id, data) {
    let shown = get_data("shown");
    if shown == () { shown = "page_button"; }
    let wanted = "page_" + id.sub_string(4);
    set_component_property(shown, "visible", false);
    set_component_property(wanted, "visible", true);
    set_data("shown", wanted);
  }`;

const galleries = [
  { file: 'gallery.xml', links: 'nemo-nav-link', pages: 'nemo-route' },
  { file: 'gallery-early.xml', links: 'nemo-button[id^="nav_"]', pages: 'nemo-panel[id^="page_"]' },
];

/** Runs in the browser. Waits until all under a node has drawn, and lists the tags that could not. */
async function undefinedTags(root) {
  const within = (node) =>
    [...(node.shadowRoot?.children ?? []), ...node.children].flatMap((child) => [
      child,
      ...within(child),
    ]);
  await Promise.all(within(root).map((node) => node.updateComplete));
  return within(root)
    .map((node) => node.localName)
    .filter((tag) => tag.startsWith('nemo-') && !customElements.get(tag));
}

describe.runIf(corpus)('the corpus galleries', () => {
  let browser;
  beforeAll(async () => (browser = await launchBrowser()));
  afterAll(() => browser.close());

  test.each(galleries)(
    'every page of $file opens with no error',
    { timeout: 600_000 },
    async (gallery) => {
      const host = await startStaticHost({
        files: {
          '/': pageWith(
            `<nemo-app src="${gallery.file}"></nemo-app>`,
            '<link rel="stylesheet" href="page.css">',
          ),
          '/page.css': 'body { margin: 0 } nemo-app { height: 100vh }',
          '/scripts/handlers.rhai': handlers,
        },
        folders: { '/': join(corpus, 'nemo') },
      });
      const page = await browser.newPage({
        viewport: { width: 1200, height: 800 },
        reducedMotion: 'reduce',
      });
      onTestFinished(async () => {
        await page.close();
        await host.close();
      });
      const errors = [];
      page.on('pageerror', (error) => errors.push(error.message));
      page.on('console', (message) => {
        // A static host answers 404 to the search for optional files, and the browser logs that.
        const isProbe = /\/(scripts|plugins)\//.test(message.location().url);
        if (message.type() === 'error' && !isProbe)
          errors.push(`${message.text()} ${message.location().url}`);
      });
      await page.goto(host.url);

      const links = page.locator(gallery.links);
      await expect.poll(() => links.count()).toBe(34);
      const shown = page.locator(`${gallery.pages}:visible`);
      const headings = new Set();

      for (const link of await links.all()) {
        await link.click();
        // Each page starts with a heading of its own, which shows that the page has turned.
        const heading = () =>
          shown
            .locator('nemo-label')
            .first()
            .evaluate((label) => label.text);
        await expect.poll(async () => headings.has(await heading())).toBe(false);
        if (headings.size === 0) await expect.poll(heading).toContain('Styling');
        headings.add(await heading());
        await expect.poll(() => shown.evaluate(undefinedTags)).toEqual([]);

        for (const tab of await shown.getByRole('tab', { selected: false }).elementHandles()) {
          await tab.click();
        }
        await expect.poll(() => shown.evaluate(undefinedTags)).toEqual([]);
      }

      const diagnostics = await page.locator('nemo-app').evaluate((app) => app.diagnostics);
      expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
      expect(errors).toEqual([]);
    },
  );
});
