// Draws every story of the named files, light beside dark, into one picture:
//   npx tsx stories/support/screenshot.ts OUT.png button panel
// The variables WIDTH, THEME, DIRECTION, FORCED_COLORS and WAIT (milliseconds) vary the page.
import { fileURLToPath } from 'node:url';
import type { Page } from 'playwright-core';
import { bundle } from '../../packages/components/scripts/bundle.js';
import { launchBrowser } from '../../scripts/support/browser.js';

declare function drawStory(index: number, mode: string): Promise<string>;
declare const storyCount: number;

const [out, ...names] = process.argv.slice(2);
if (!out || names.length === 0) throw new Error('Usage: screenshot.ts OUT.png NAME...');
const width = Number(process.env.WIDTH ?? 680);
/** A story with an overlay open is shot at this height, whatever its own. */
const OVERLAY_HEIGHT = 300;

const pathOf = (file: string): string =>
  JSON.stringify(fileURLToPath(new URL(file, import.meta.url)));

const entry = `
  import { storiesOf } from ${pathOf('draw.ts')};
  import { applyTheme } from ${pathOf('theme.ts')};
  ${names.map((name, index) => `import * as file${index} from ${pathOf(`../${name}.stories.ts`)};`).join('')}
  const stories = [${names.map((_, index) => `file${index}`)}].flatMap((file) =>
    storiesOf(file).map((story) => ({ ...story, title: file.default.title + '/' + story.name })));
  window.storyCount = stories.length;
  window.drawStory = async (index, mode) => {
    await applyTheme(document.body, ${JSON.stringify(process.env.THEME ?? 'nemo')}, mode);
    document.dir = ${JSON.stringify(process.env.DIRECTION ?? 'ltr')};
    Object.assign(document.body.style, { margin: 0, padding: '12px' });
    document.body.replaceChildren(document.createElement('div'));
    await stories[index].draw(document.body.firstChild);
    return stories[index].title;
  };`;

async function shoot(page: Page): Promise<string> {
  await page.waitForTimeout(Number(process.env.WAIT ?? 100));
  const hasOverlay = (await page.locator(':popover-open, :modal').count()) > 0;
  const content = await page.evaluate(() => document.body.offsetHeight);
  const height = Math.max(content, hasOverlay ? OVERLAY_HEIGHT : 0);
  const picture = await page.screenshot({ fullPage: true, clip: { x: 0, y: 0, width, height } });
  return `<img src="data:image/png;base64,${picture.toString('base64')}">`;
}

const code = (await bundle(entry, { codeSplitting: false })).get('entry.js');
const browser = await launchBrowser();
try {
  const page = await browser.newPage({
    viewport: { width, height: OVERLAY_HEIGHT },
    reducedMotion: 'reduce',
    forcedColors: process.env.FORCED_COLORS ? 'active' : 'none',
  });
  page.on('pageerror', (error) => console.error(error));
  await page.setContent('<!doctype html><body></body>');
  await page.addScriptTag({ content: code, type: 'module' });
  await page.waitForFunction(() => 'storyCount' in window);

  let sheet = '';
  for (let index = 0; index < (await page.evaluate(() => storyCount)); index++) {
    const title = await page.evaluate((at) => drawStory(at, 'light'), index);
    const light = await shoot(page);
    await page.evaluate((at) => drawStory(at, 'dark'), index);
    sheet += `<small>${title}</small><div style="display:flex">${light}${await shoot(page)}</div>`;
  }
  const contactSheet = await browser.newPage({ viewport: { width: 2 * width, height: 100 } });
  await contactSheet.setContent(`<body style="margin:0">${sheet}</body>`);
  await contactSheet.screenshot({ path: out, fullPage: true });
} finally {
  await browser.close();
}
