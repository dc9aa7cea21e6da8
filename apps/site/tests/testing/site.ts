import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type {
  Browser,
  BrowserContext,
  BrowserContextOptions,
  Locator,
  Page,
} from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { launchBrowser } from '../../../../scripts/support/browser.js';
import { run } from '../../../../scripts/support/run.js';
import { startStaticHost, type StaticHost } from '../../../../scripts/support/static-host.js';
import { inRepository } from '../../../../scripts/support/steps.js';

export const DIST = inRepository('apps/site/dist');
export const DESKTOP = { width: 1440, height: 900 };
export const PHONE = { width: 360, height: 740 };
const BASE = '/some/base/';
export const axeSource = readFileSync(
  createRequire(import.meta.url).resolve('axe-core/axe.min.js'),
  'utf8',
);

export async function buildSite() {
  const args = ['--conditions=nemo-source', 'apps/site/build.ts', '--no-storybook'];
  if ((await run('tsx', args)) !== 0) throw new Error('The site could not be built.');
}

export function builtPages() {
  return readdirSync(DIST, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => /^((guide|components|examples)\/)?[\w-]+\.html$/.test(path));
}

/** The built site under a path that it does not know, and one browser. Only the pages set a CSP. */
export class Site {
  host!: StaticHost;
  browser!: Browser;

  async start() {
    this.host = await startStaticHost({ folders: { [BASE]: DIST }, csp: '', cacheable: true });
    this.browser = await launchBrowser();
  }

  async stop() {
    await this.browser?.close();
    await this.host?.close();
  }

  url(path = '') {
    return `${this.host.url}${BASE}${path}`;
  }

  newContext(options: BrowserContextOptions = {}) {
    return this.browser.newContext({ viewport: DESKTOP, reducedMotion: 'reduce', ...options });
  }

  /** Collects errors, warnings, refusals of the CSP, missing files and requests that leave the site. */
  watch(page: Page) {
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(String(error)));
    page.on('console', (message) => {
      // On a static host, an extension finds a command's view by asking for each name in turn.
      if (message.location().url.startsWith(this.url('examples/extension/src/'))) return;
      if (['error', 'warning'].includes(message.type())) faults.push(message.text());
    });
    page.on('request', (request) => {
      const url = request.url();
      if (!url.startsWith(this.url()) && !url.startsWith('blob:')) faults.push(`Fetched ${url}`);
    });
    return faults;
  }

  /** Opens a page for one test, which fails if the page meets a fault. */
  async open(path: string, options?: BrowserContextOptions) {
    const context: BrowserContext = await this.newContext(options);
    const page = await context.newPage();
    page.setDefaultTimeout(60_000);
    const faults = this.watch(page);
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    await page.goto(this.url(path));
    await settle(page);
    return page;
  }
}

/** Waits until every element of the page, in every shadow root, is defined and drawn. */
export async function settle(page: Page) {
  await page.evaluate(async () => {
    const within = (root: ParentNode): Element[] =>
      [...root.querySelectorAll('*')].flatMap((each) => [
        each,
        ...(each.shadowRoot ? within(each.shadowRoot) : []),
      ]);
    const seen = new Set<Element>();
    for (;;) {
      const fresh = within(document).filter(
        (each) => each.localName.startsWith('nemo-') && !seen.has(each),
      );
      if (fresh.length === 0) return;
      for (const element of fresh) {
        seen.add(element);
        await customElements.whenDefined(element.localName);
        await (element as any).updateComplete;
      }
      await new Promise(requestAnimationFrame);
    }
  });
}

/** What axe finds on the page, by all its default rules or by those named. */
export async function violations(
  page: Page,
  { rules, exclude = [] }: { rules?: string[]; exclude?: string[] } = {},
): Promise<string[]> {
  if (await page.evaluate(() => !('axe' in window))) await page.evaluate(axeSource);
  const options = { resultTypes: ['violations'], preload: false, ...(rules && { runOnly: rules }) };
  return page.evaluate(
    async ({ exclude, options }) => {
      const { violations } = await (window as any).axe.run({ exclude }, options);
      return violations.flatMap(({ id, nodes }: any) =>
        nodes.map(({ target, failureSummary }: any) => `${id} at ${target}: ${failureSummary}`),
      );
    },
    { exclude, options },
  );
}

export async function retype(editor: Locator, text: string) {
  await editor.getByRole('textbox').click();
  await editor.page().keyboard.press('ControlOrMeta+a');
  await editor.page().keyboard.insertText(text);
}

export const valueOf = (control: Locator) => control.evaluate((each: any) => each.value as string);

export const choose = (group: Locator, label: string) =>
  group.getByRole('radio', { name: label, exact: true }).click();

export async function downloadBy(page: Page, act: () => Promise<void>) {
  const [download] = await Promise.all([page.waitForEvent('download'), act()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}
