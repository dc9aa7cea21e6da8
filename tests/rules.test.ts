import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { launchBrowser } from '../scripts/support/browser.js';
import { openApp } from './support/static-app.js';

let browser;
beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser.close());

const example = (name, files = {}) =>
  openApp(browser, {
    files,
    folders: { '/': join(import.meta.dirname, '../apps/examples', name) },
  });
const groundOf = (locator) =>
  expect.poll(() => locator.evaluate((node) => getComputedStyle(node).backgroundColor));

it('edits, loads and saves the rules of the keyboard example', async () => {
  const { page, element, diagnostics } = await example('keyboard');
  const key = page.getByRole('option', { name: /^F1(,|$)/ });
  const problems = page.locator('[part=problems]');
  const editor = page.getByRole('textbox', { name: 'Rules' });
  const rules = (matchers) =>
    JSON.stringify({ name: 'Mine', rules: [{ matchers, colors: { color: 'red' } }] });
  const edited = () => element.evaluate((app) => app.component('editor').rules);
  const load = (buffer) =>
    page.locator('[type=file]').setInputFiles({ name: 'a.json', mimeType: 'text/plain', buffer });
  const retype = async (content) => {
    await editor.press('ControlOrMeta+a');
    await page.keyboard.insertText(content);
  };
  await groundOf(key).toBe('rgb(127, 163, 176)');

  await retype(rules('y == 0 or widht > 1'));
  await groundOf(key).toBe('rgb(255, 0, 0)');
  await problems.getByText('has the field "widht"').waitFor();

  // A broken draft is located, and costs neither the preview nor the last sound rules.
  await retype('{ "rules": ]');
  await problems.getByText('Line 1, column 12').waitFor();
  await groundOf(key).toBe('rgb(255, 0, 0)');
  expect(await edited()).toBe(rules('y == 0 or widht > 1'));

  await load(Buffer.from('{}'));
  await problems.getByText('a.json:1:1: A rule theme needs').waitFor();
  expect(await editor.innerText()).toBe('{ "rules": ]');
  await load(Buffer.from(`\ufeff${rules('nub')}`, 'utf16le'));
  await groundOf(page.getByRole('option', { name: 'J', exact: true })).toBe('rgb(255, 0, 0)');

  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Save JSON' }).click();
  expect((await download).suggestedFilename()).toBe('Mine.json');
  expect(await text(await (await download).createReadStream())).toBe(rules('nub'));

  await page.getByRole('button', { name: 'Key-top colour calculator' }).click();
  const field = (name) => page.getByRole('textbox', { name, exact: true });
  await field('Keycap').fill('CCCCCC');
  await expect.poll(() => field('Key top').inputValue()).toBe('#fbfbfb');
  await field('Key top').fill('#ff0000');
  await page.getByText('No keycap has exactly this top').waitFor();
  expect(await field('Keycap').inputValue()).toBe('#e10000');
  await diagnostics().toEqual([]);
});

it('colours the rack example by temperature, with no pattern engine fetched', async () => {
  const { page, host, diagnostics } = await example('rack');
  await page.getByRole('option', { name: /^gpu-1, \d+°C, Warm, Hot/ }).waitFor();
  await page.getByRole('option', { name: /^ups-a, \d+°C, Cool$/ }).waitFor();
  await diagnostics().toEqual([]);
  expect(host.requests.filter((path) => /pattern|re2/.test(path))).toEqual([]);
});

it("lists a fault in a config's rule file among the app's warnings", async () => {
  const { diagnostics } = await example('rack', {
    '/heat.json': '[\n  { "matchers": "a && b" }\n]',
  });
  await diagnostics().toMatchObject([
    { severity: 'warning', code: 'invalid-matcher', file: 'heat.json', line: 2, column: 20 },
  ]);
});
