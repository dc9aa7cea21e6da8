import { expect, it } from 'vitest';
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
