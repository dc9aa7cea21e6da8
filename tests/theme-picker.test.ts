import { expect, it, onTestFinished } from 'vitest';
import { pageWith, startStaticHost } from '../scripts/support/static-host.js';
import { folderWith } from './support/files.js';
import { serve, useBrowser } from './support/nemo.js';

const open = useBrowser();

it("puts the viewer's pick after the page's theme and before the config's, and remembers it", async () => {
  const { path } = folderWith({
    'app.xml':
      '<nemo><app><theme name="nord"/></app><layout><theme-picker id="picker"/></layout></nemo>',
  });
  const { page, element, faults } = await open((await serve(path('app.xml'))).url);
  const background = () =>
    element.evaluate(async (app) => {
      await customElements.whenDefined('nemo-app');
      await app.ready;
      return getComputedStyle(app).getPropertyValue('--nemo-color-background');
    });
  const option = (name) => page.getByRole('radio', { name, exact: true });

  await option('Gruvbox').click();
  await expect.poll(background).toBe('#282828');
  await option('Light').click();
  await expect.poll(background).toBe('#fbf1c7');

  await page.reload();
  expect(await background()).toBe('#fbf1c7');
  expect(await option('Gruvbox').isChecked()).toBe(true);
  await option('Default').click();
  await expect.poll(background).toBe('#eceff4');

  await option('Gruvbox').click();
  await element.evaluate((app) => app.setAttribute('theme', 'kanagawa'));
  await expect.poll(background).toBe('#f2ecbc');
  await expect.poll(() => option('Gruvbox').isDisabled()).toBe(true);
  expect(faults).toEqual([]);
});

async function openPage(body, files = {}, head = '') {
  const host = await startStaticHost({ files: { '/': pageWith(body, head), ...files } });
  onTestFinished(() => host.close());
  return open(host.url);
}

it('restyles one app of two, its chart too, within two frames and rebuilds nothing', async () => {
  const config = `<nemo><app><theme name="nord" mode="dark"/></app><layout>
    <button id="go" variant="primary" label="Go"/>
    <bar-chart id="chart" height="200" data='[{"x": "a", "y": 1}]'/>
  </layout></nemo>`;
  const { page } = await openPage('<nemo-app src="app.xml"></nemo-app><div id="other"></div>', {
    '/app.xml': config,
  });
  const [before, steps, other] = await page.evaluate(async () => {
    const app: any = document.querySelector('nemo-app');
    const second = Object.assign(document.createElement('nemo-app'), {
      src: 'app.xml',
      theme: 'gruvbox',
    });
    document.querySelector('#other').append(second);
    const [button, chart] = [app.component('go'), app.component('chart')];
    await Promise.all([(second as any).ready, chart.updateComplete]);
    const canvas = chart.shadowRoot.querySelector('canvas');
    const token = (element, role) =>
      getComputedStyle(element).getPropertyValue(`--nemo-color-${role}`);
    const hex = (channels) =>
      `#${[...channels]
        .slice(0, 3)
        .map((n) => Number(n).toString(16).padStart(2, '0'))
        .join('')}`;
    const look = () => {
      const fill = getComputedStyle(button.shadowRoot.querySelector('button')).backgroundColor;
      const { data } = canvas
        .getContext('2d')
        .getImageData(canvas.width / 2, canvas.height / 2, 1, 1);
      return {
        drawn: [hex(fill.match(/\d+/g)), hex(data)],
        wanted: [token(app, 'primary'), token(app, 'chart-1')],
        isKept: canvas.isConnected && button.isConnected,
      };
    };
    // Observers report after a frame's callbacks and before its paint.
    const endOfFrame = () =>
      new Promise((done) => {
        const observer = new ResizeObserver(() => done(observer.disconnect()));
        requestAnimationFrame(() => observer.observe(document.body));
      });
    while (String(look().drawn) !== String(look().wanted)) await endOfFrame();

    const first = look();
    const steps = [];
    for (const change of [{ theme: 'gruvbox' }, { mode: 'light' }]) {
      await endOfFrame();
      Object.assign(app, change);
      await endOfFrame();
      await endOfFrame();
      steps.push(look());
    }
    return [first, steps, token(second, 'background')] as const;
  });
  expect(new Set([before, ...steps].map(({ wanted }) => String(wanted))).size).toBe(3);
  for (const { drawn, wanted, isKept } of steps) expect([drawn, isKept]).toEqual([wanted, true]);
  expect(other).toBe('#282828');
});

it('puts back the pick of a plain page before its body is read', async () => {
  const { page } = await openPage(
    `<nemo-app config="&lt;nemo/>"></nemo-app><nemo-theme-picker id="all"></nemo-theme-picker>
    <div id="side"><nemo-theme-picker for="side"></nemo-theme-picker></div><script src="/note.js"></script>`,
    {
      '/note.js': `globalThis.early = [document.body, side].map((element) =>
        getComputedStyle(element).getPropertyValue('--nemo-color-background'));`,
    },
    '<script src="/nemo/restore-theme.js"></script>',
  );
  await page.locator('#all').getByRole('radio', { name: 'Gruvbox', exact: true }).click();
  await page.locator('#side').getByRole('radio', { name: 'Nord', exact: true }).click();
  await page.waitForFunction(() =>
    document.getElementById('side').style.cssText.includes('#2e3440'),
  );
  await page.reload();
  expect(await page.evaluate('early')).toEqual([
    'light-dark(#fbf1c7,#282828)',
    'light-dark(#eceff4,#2e3440)',
  ]);
});
