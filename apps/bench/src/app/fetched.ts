import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Browser } from 'playwright-core';
import {
  BROWSER_BUNDLE,
  pageWith,
  startStaticHost,
} from '../../../../scripts/support/static-host.js';

const SMALL_APP = `<nemo>
  <app title="Clock">
    <window><header-bar theme-toggle="true" /></window>
    <theme name="nord" />
  </app>
  <data><source name="clock" type="timer" interval="1" /></data>
  <layout>
    <panel title="Now">
      <label bind-text="data.clock.timestamp" />
      <input placeholder="Note" />
      <button variant="primary" on-click="save">Save</button>
    </panel>
  </layout>
</nemo>`;

export const PAGES = {
  'a small XML app': `<nemo-app><script type="text/nemo">${SMALL_APP}</script></nemo-app>`,
  'one button': '<nemo-button>Save</nemo-button>',
  'one table': '<nemo-table></nemo-table>',
};

/** Every chunk that a page with this body fetches until it is idle, and their gzipped size. */
export async function fetchedBy(
  browser: Browser,
  body: string,
): Promise<{ bytes: number; chunks: string[] }> {
  const host = await startStaticHost({ files: { '/': pageWith(body) } });
  const page = await browser.newPage();
  try {
    await page.goto(host.url);
    await page.waitForFunction(() => !document.querySelector(':not(:defined)'));
    await page.evaluate('document.body.firstElementChild.updateComplete');
    await page.waitForLoadState('networkidle');
  } finally {
    await page.close();
    await host.close();
  }
  const paths = host.requests
    .filter((path) => path.startsWith('/nemo/'))
    .map((path) => join(BROWSER_BUNDLE, path.slice('/nemo/'.length)));
  const bytes = paths.reduce((total, path) => total + gzipSync(readFileSync(path)).length, 0);
  return { bytes, chunks: paths.map((path) => basename(path, '.js')) };
}
