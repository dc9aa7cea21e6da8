import type { Browser, Page } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import {
  pageWith,
  startStaticHost,
  type StaticHostOptions,
} from '../../scripts/support/static-host.js';

/** Ways to look into the `<nemo-app>` of a page, once it is ready. */
export async function appOn(page: Page) {
  const app = page.locator('nemo-app');
  await page.waitForFunction(() => customElements.get('nemo-app'));
  await app.evaluate((element: any) => element.ready);
  const poll = (read: (element: any, args: any) => unknown, args?: unknown) =>
    expect.poll(() => app.evaluate(read, args));
  return {
    page,
    element: app,
    click: (id: string) => page.locator(`[id="${id}"]`).first().click(),
    /** Each of these polls: follow it with a matcher, and await that. */
    data: (path: string) => poll((element, path) => element.getData(path), path),
    property: (id: string, name: string) =>
      poll((element, [id, name]) => element.component(id)?.[name], [id, name]),
    diagnostics: () => poll((element) => element.diagnostics),
  };
}

/** Serves files under the strict CSP until the test ends. */
export async function hostFor(options: StaticHostOptions) {
  const host = await startStaticHost(options);
  onTestFinished(() => host.close());
  return host;
}

/** Serves files under the strict CSP, and opens `config` among them. All is closed after the test. */
export async function openApp(browser: Browser, options: StaticHostOptions, config = 'app.xml') {
  const files = { '/': pageWith(`<nemo-app src="${config}"></nemo-app>`), ...options.files };
  const host = await startStaticHost({ ...options, files });
  const page = await browser.newPage();
  onTestFinished(async () => {
    await page.close();
    await host.close();
  });
  await page.goto(host.url);
  return { host, files, ...(await appOn(page)) };
}

/** Firefox reports a socket that fails or is cut off as an error of the page, though it is handled. */
export const isFault = ({ message }: Error) =>
  !/establish a connection to the server at ws|connection to ws\S+ was interrupted/.test(message);
