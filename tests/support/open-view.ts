import type { Browser, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll } from 'vitest';
import { launchBrowser } from '../../scripts/support/browser.js';
import {
  pageWith,
  startStaticHost,
  STRICT_CSP,
  type StaticHost,
} from '../../scripts/support/static-host.js';
import { appOn, isFault } from './static-app.js';

/** The strict policy, with back ends on other ports of loopback let through. */
const CSP = `${STRICT_CSP}; connect-src http://127.0.0.1:* ws://127.0.0.1:*; img-src http://127.0.0.1:* data:`;

/** Gives a file's tests one page, which is much quicker than one each, and a new app in it for every test. */
export function useViews() {
  let browser: Browser;
  let host: StaticHost;
  let page: Page;
  const faults: string[] = [];

  beforeAll(async () => {
    browser = await launchBrowser();
    host = await startStaticHost({ files: { '/': pageWith('') }, csp: CSP });
    page = await browser.newPage();
    page.on('pageerror', (error) => isFault(error) && faults.push(error.message));
    page.on(
      'console',
      (line) => /Content Security|Trusted/.test(line.text()) && faults.push(line.text()),
    );
    await page.goto(host.url);
  });
  afterEach(async () => {
    await page.evaluate(() => document.body.replaceChildren());
    faults.length = 0;
  });
  afterAll(() => Promise.all([browser.close(), host.close()]));

  async function openView(config: string | undefined, settings: object = {}, flags = '') {
    await page.evaluate(
      ({ properties, names }) => {
        const app = Object.assign(document.createElement('nemo-app'), properties);
        for (const name of names) app.toggleAttribute(name);
        document.body.append(app);
      },
      { properties: { config, ...settings }, names: flags.match(/\S+/g) ?? [] },
    );
    return { host, faults, ...(await appOn(page)) };
  }

  return { openView, newPage: () => browser.newPage() };
}
