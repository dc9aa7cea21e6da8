/** What pages fetch through the drop-in script. */
import { launchBrowser } from '../../../../scripts/support/browser.js';
import { fetchedBy, PAGES } from './fetched.js';

const browser = await launchBrowser();
const rows: Record<string, object> = {};
for (const [name, body] of Object.entries(PAGES)) {
  const { bytes, chunks } = await fetchedBy(browser, body);
  rows[name] = { 'KB gzipped': +(bytes / 1024).toFixed(1), requests: chunks.length };
}
console.table(rows);
await browser.close();
