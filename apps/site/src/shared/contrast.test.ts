import { loadTheme, themeNames } from '@nemo-web/themes/load';
import { expect, it } from 'vitest';
import { formatRatio, measureContrast } from './contrast.js';

it('finds the worst ground, and gives the ratio that WCAG does', () => {
  const light = { '--nemo-color-foreground': '#000000', '--nemo-color-raised': '#777777' };
  const readings = measureContrast({ version: 1, name: 'Grey', light, dark: {} }, 'light');
  const { on, ratio } = readings.find(({ role }) => role === 'foreground')!;
  expect([on, ratio.toFixed(2), formatRatio(ratio)]).toEqual(['raised', '4.69', '4.6:1']);
});

it.each(themeNames)('agrees that %s keeps the contrast promise', async (name) => {
  const theme = (await loadTheme(name))!;
  const readings = [...measureContrast(theme, 'light'), ...measureContrast(theme, 'dark')];
  expect(readings.filter(({ ratio, needs }) => ratio < needs)).toEqual([]);
});
