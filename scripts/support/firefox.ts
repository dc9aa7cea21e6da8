import { findProgram } from './find-program.js';

const MAC_FIREFOX = '/Applications/Firefox.app/Contents/MacOS/firefox';

/** Whether this run of the tests is the one in Firefox. */
export const isFirefoxRun = process.env.NEMO_BROWSER === 'firefox';

export const firefoxPreferences = {
  // Keeps the browser off the network. Loopback needs no look-up.
  'network.dns.disabled': true,
  // With no display it would report a device that has no mouse.
  'ui.primaryPointerCapabilities': 6,
  'ui.allPointerCapabilities': 6,
};

/** The path of a Firefox, if there is one: `FIREFOX_PATH`, then the PATH. */
export function findFirefox(): string | undefined {
  return process.env.FIREFOX_PATH || findProgram(['firefox-esr', 'firefox'], MAC_FIREFOX);
}
