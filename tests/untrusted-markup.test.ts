import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../scripts/support/browser.js';
import { pageWith, startStaticHost } from '../scripts/support/static-host.js';

const drawing = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 10" onload="fetch('/leak')">
  <style>circle { fill: rgb(0, 0, 255) } path { fill: url(/leak#a) }</style>
  <rect width="9" height="9" style="fill: rgb(255, 0, 0); mask: url(/leak#b)"/>
  <circle r="4"/><path d="M0 0h9v9z"/><use href="/leak#c"/>
  <foreignObject><img src="/leak"></foreignObject><script href="/leak"></script>
</svg>`;

const markdown = ['**Bold** &lt;img src="/leak">', '```js', 'let a = 1;', '```'].join('\n');

test('SVG, Markdown and code draw under the strict CSP, and their markup fetches nothing', async () => {
  const body = `<nemo-svg src="/drawing.svg"></nemo-svg><nemo-markdown>${markdown}</nemo-markdown>`;
  const host = await startStaticHost({ files: { '/': pageWith(body), '/drawing.svg': drawing } });
  const browser = await launchBrowser();
  onTestFinished(async () => {
    await browser.close();
    await host.close();
  });
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.goto(host.url);

  const fill = (shape) => page.locator(shape).evaluate((node) => getComputedStyle(node).fill);
  expect([await fill('rect'), await fill('circle')]).toEqual(['rgb(255, 0, 0)', 'rgb(0, 0, 255)']);
  expect(await page.locator('nemo-markdown p').innerText()).toBe('Bold <img src="/leak">');
  expect(await page.locator('nemo-code .keyword').innerText()).toBe('let');
  await page.waitForLoadState('networkidle');
  expect(host.requests).not.toContain('/leak');
  expect(errors).toEqual([]);
});
