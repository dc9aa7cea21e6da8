import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { bundle } from '../packages/components/scripts/bundle.js';
import { launchBrowser } from '../scripts/support/browser.js';
import { isFirefoxRun } from '../scripts/support/firefox.js';

const CSP = "default-src 'self'; require-trusted-types-for 'script'";

let browser;
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser.close());

/** Opens plain HTML under the strict CSP, with a script that imports each element in it. */
async function open(body) {
  const names = new Set([...body.matchAll(/<nemo-([\w-]+)/g)].map(([, name]) => name));
  const files = await bundle(
    [...names].map((name) => `import '@nemo-web/components/${name}';`).join(''),
  );
  const [scripts, posts, errors] = [[], [], []];

  const server = createServer(async (request, response) => {
    const script = files.get(request.url.slice(1));
    if (script) scripts.push(script);
    if (request.method === 'POST')
      posts.push(Object.fromEntries(new URLSearchParams(await text(request))));
    response.writeHead(200, {
      'content-security-policy': CSP,
      'content-type': `text/${script ? 'javascript' : 'html'}; charset=utf-8`,
    });
    response.end(script ?? `<!doctype html><script type="module" src="/entry.js"></script>${body}`);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');

  const page = await browser.newPage();
  onTestFinished(async () => {
    await page.close();
    server.close();
  });
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  return { page, scripts, posts, errors };
}

test('a form of our controls posts to a server', async () => {
  const { page, posts, errors } = await open(`<form method="post">
    <nemo-panel title="New service">
      <nemo-input name="name" label="Name" icon="thermometer" required></nemo-input>
      <nemo-textarea name="notes" label="Notes" auto-grow-max="5"></nemo-textarea>
      <nemo-text-editor name="news" label="News"></nemo-text-editor>
      <nemo-code-editor name="check" label="Check" language="rust"></nemo-code-editor>
      <nemo-select name="region" label="Region">
        <nemo-option value="eu">Europe</nemo-option>
        <nemo-option value="as">Asia</nemo-option>
      </nemo-select>
      <nemo-searchable-select name="zone" label="Zone" options="Oslo, Lima"></nemo-searchable-select>
      <nemo-radio name="range" label="Range" variant="segmented" options="1h, 24h"></nemo-radio>
      <nemo-slider name="replicas" label="Replicas" value="2"></nemo-slider>
      <nemo-date-input name="start" label="Start"></nemo-date-input>
      <nemo-checkbox name="paging" label="Paging"></nemo-checkbox>
      <nemo-switch name="public" label="Public" checked></nemo-switch>
      <nemo-toggle name="pinned" label="Pinned" value="yes"></nemo-toggle>
      <nemo-button type="submit" name="do" value="create">Create</nemo-button>
    </nemo-panel>
  </form>`);
  const field = (role, name) => page.getByRole(role, { name, exact: true });

  await field('button', 'Create').click();
  await page.locator('nemo-input:state(user-invalid)').waitFor();
  expect(posts).toEqual([]);

  await field('textbox', 'Name').fill('mailer & co');
  await field('textbox', 'Notes').fill('Größe 2');
  await field('button', 'Bold').click();
  await page.keyboard.type('Live');
  await field('textbox', 'Check').pressSequentially('let up');
  await page.locator('.cm-line span').first().waitFor();
  await field('combobox', 'Region').click();
  await field('option', 'Asia').click();
  await field('combobox', 'Zone').fill('li');
  await page.keyboard.press('Enter');
  await field('radio', '24h').check();
  await field('slider', 'Replicas').press('ArrowRight');
  await page.locator('input[type=date]').fill('2026-03-14');
  await field('checkbox', 'Paging').check();
  await field('switch', 'Public').uncheck();
  await field('button', 'Pinned').click();
  await page.locator('nemo-icon path').waitFor();
  await field('textbox', 'Name').press('Enter');

  await expect
    .poll(() => posts)
    .toEqual([
      {
        name: 'mailer & co',
        notes: 'Größe 2',
        news: '**Live**',
        check: 'let up',
        region: 'as',
        zone: 'Lima',
        range: '24h',
        replicas: '3',
        start: '2026-03-14',
        paging: 'on',
        pinned: 'yes',
        do: 'create',
      },
    ]);
  expect(errors).toEqual([]);
});

test('overlays open under the strict CSP, and the page stays still under a modal', async () => {
  const { page, errors } = await open(`<nemo-modal title="Deploy" open>
      <nemo-tooltip content="Picks a time"><nemo-dropdown-button items="Now"></nemo-dropdown-button></nemo-tooltip>
    </nemo-modal>
    <nemo-toast open duration="0" message="Saved"></nemo-toast>
    <nemo-stack height="3000"></nemo-stack>`);
  await page.getByRole('button', { name: 'Dismiss' }).click();
  await page.mouse.wheel(0, 500);
  await page.mouse.wheel(0, 500);
  await page.getByRole('button', { name: 'Action' }).hover();
  await page.getByRole('tooltip').waitFor();
  await page.getByRole('button', { name: 'Action' }).click();
  await page.getByRole('menuitem', { name: 'Now' }).click();
  expect(await page.getByRole('dialog', { name: 'Deploy' }).isVisible()).toBe(true);
  // Firefox's driver sends a wheel that ignores `overscroll-behavior`, on any page.
  if (!isFirefoxRun) expect(await page.evaluate(() => scrollY)).toBe(0);
  expect(errors).toEqual([]);
});

test('minified styles keep every declaration', async () => {
  const { page } = await open('<nemo-alert message="Saved"></nemo-alert>');
  await page.getByRole('status').waitFor();
  const box = await page.locator('nemo-alert').evaluate((alert) => {
    const { padding, borderWidth, borderRadius } = getComputedStyle(alert);
    return [padding, borderWidth, borderRadius];
  });
  expect(box).toEqual(['10px 14px', '1px', '8px']);
});

test('a page with one button loads at most 15 KB gzipped, Lit included', async () => {
  const { page, scripts } = await open('<nemo-button>Deploy</nemo-button>');
  await page.getByRole('button', { name: 'Deploy' }).click();
  const bytes = scripts.reduce((sum, script) => sum + gzipSync(script).length, 0);
  expect(bytes).toBeLessThanOrEqual(15_000);
});
