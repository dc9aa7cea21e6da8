import { chromium, type Browser } from 'playwright-core';
import { chromiumFlags, findChromium } from './chromium.js';

/** Starts a headless Chromium for end-to-end tests, benchmarks and screenshots. */
export async function launchBrowser(extraFlags: string[] = []): Promise<Browser> {
  const executablePath = await findChromium();
  return chromium.launch({ executablePath, args: [...chromiumFlags, ...extraFlags] });
}
