import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchBrowser } from '../../../../scripts/support/browser.js';
import { bundle } from '../../scripts/bundle.js';

const headers = {
  'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'",
};
const data = JSON.stringify([
  { name: '=cmd', load: 2 },
  { name: 'größe', load: 1 },
]);

let browser;
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser.close());

/** Opens a page with the minified elements under the strict CSP. */
async function open(names, body) {
  const files = await bundle(
    names.map((name) => `import '@nemo-web/components/${name}';`).join(''),
  );
  const page = await browser.newPage({ viewport: { width: 800, height: 2000 } });
  const [scripts, errors] = [[], []];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.route('**', (route) => {
    const script = files.get(new URL(route.request().url()).pathname.slice(1));
    if (script) scripts.push(script);
    return route.fulfill({
      headers,
      contentType: `text/${script ? 'javascript' : 'html'}; charset=utf-8`,
      body: script ?? `<!doctype html><script type="module" src="/entry.js"></script>${body}`,
    });
  });
  await page.goto('http://127.0.0.1/');
  return { page, scripts, errors };
}

test('a table loads at most 25 KB gzipped with Lit, and the rest on demand', async () => {
  const { page, scripts, errors } = await open(
    ['table'],
    `<nemo-table title="Hosts" data='${data}'></nemo-table>`,
  );
  await page.getByRole('gridcell', { name: 'größe' }).waitFor();
  expect(scripts.reduce((sum, script) => sum + gzipSync(script).length, 0)).toBeLessThanOrEqual(
    25_000,
  );

  await page.getByRole('columnheader', { name: 'load' }).click();
  await page.getByRole('textbox').fill('!^[=g]');
  await page.getByRole('columnheader', { name: 'name' }).click({ button: 'right' });
  const download = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: 'Export as CSV' }).click();
  expect((await download).suggestedFilename()).toBe('Hosts.csv');
  expect(await text(await (await download).createReadStream())).toBe(
    "name,load\r\ngröße,1\r\n'=cmd,2\r\n",
  );
  expect(errors).toEqual([]);
});

test('the other data elements work from plain HTML under the strict CSP', async () => {
  const { page, errors } = await open(
    ['chart', 'tree', 'logs', 'detail', 'data-view'],
    `<nemo-chart type="area" data='${data}'></nemo-chart>
    <nemo-tree items='[{"id": "root"}]'></nemo-tree>
    <nemo-logs data='["\\u001b[31mfailed"]' wrap></nemo-logs>
    <nemo-detail data='${data}'></nemo-detail>
    <nemo-data-view data='{"depth": 3}' format="yaml"></nemo-data-view>`,
  );
  await page.evaluate(() => document.querySelector('nemo-chart').updateComplete);
  await page.getByRole('application').press('Home');
  expect(await page.locator('[part=tooltip]').innerText()).toMatch(/=cmd\s+load\s+2/);
  expect(await page.getByRole('treeitem').allInnerTexts()).toEqual(['root', 'depth: 3']);
  expect(await page.getByRole('log').innerText()).toBe('failed');
  expect(await page.getByRole('definition').allInnerTexts()).toEqual(['=cmd', '2']);
  expect(errors).toEqual([]);
});
