import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { fetchedBy, PAGES } from '../apps/bench/src/app/fetched.js';
import { launchBrowser } from '../scripts/support/browser.js';

const KB = 1024;
let browser: Browser;
beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser.close());

describe('what a page fetches through the drop-in script, gzipped', () => {
  it('is at most 60 KB for a small XML app, with no code that the app does not use', async () => {
    const { bytes, chunks } = await fetchedBy(browser, PAGES['a small XML app']);
    expect(bytes).toBeLessThanOrEqual(60 * KB);
    expect(chunks).toEqual(expect.arrayContaining(['read-xml', 'theme-nord']));
    expect(
      chunks.filter((name) => /hcl|parser|catalogue|table|chart|runner|mqtt|repair/.test(name)),
    ).toEqual([]);
  });

  it('is at most 15 KB for one button', async () => {
    expect((await fetchedBy(browser, PAGES['one button'])).bytes).toBeLessThanOrEqual(15 * KB);
  });
});
