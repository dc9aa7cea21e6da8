import { chromium, firefox, type Browser } from 'playwright-core';
import { chromiumFlags, findChromium } from './chromium.js';
import { findFirefox, firefoxPreferences, isFirefoxRun } from './firefox.js';

/** Starts a headless browser for end-to-end tests, benchmarks and screenshots. */
export async function launchBrowser(extraFlags: string[] = []): Promise<Browser> {
  if (isFirefoxRun) {
    // This channel speaks WebDriver BiDi, so an ordinary Firefox will do. Playwright stays at 1.64,
    // because later ones send a command that Firefox 153 lacks.
    const options = { executablePath: findFirefox(), firefoxUserPrefs: firefoxPreferences };
    return firefox.launch({ channel: 'moz-firefox', ...options });
  }
  const executablePath = await findChromium();
  return chromium.launch({ executablePath, args: [...chromiumFlags, ...extraFlags] });
}
