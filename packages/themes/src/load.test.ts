import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { extendTheme, importTheme } from './index.js';
import { loadTheme, themeNames } from './load.js';
import { brokenPromises } from './testing/promise.js';
import { defaultTheme } from './tokens/index.js';

describe('built-in themes', () => {
  it.each(themeNames)('%s holds the contrast promise in under 1 KB', async (name) => {
    const theme = await loadTheme(name);
    expect(theme.name).toBe(name);
    expect(brokenPromises(theme)).toEqual([]);
    expect(gzipSync(JSON.stringify(theme)).length).toBeLessThan(1000);
  });

  it.each(themeNames)('%s is unchanged by saving and importing it', async (name) => {
    const theme = await loadTheme(name);
    const imported = importTheme(JSON.stringify(theme));
    expect(imported.adjustments).toEqual([]);
    expect(imported.theme).toMatchObject(theme);
    expect(extendTheme(theme, {}).theme).toMatchObject(theme);
  });

  it.each([
    ['tokyo-night', 'Tokyo Night', undefined],
    [' KANAGAWA_dragon ', 'Kanagawa Dragon', undefined],
    ['Catppuccin Latte', 'Catppuccin', 'light'],
    ['Catppuccin Frappé', 'Catppuccin', 'dark'],
    ['gruvbox-light', 'Gruvbox', 'light'],
  ])('finds "%s"', async (asked, name, mode) => {
    const theme = await loadTheme(asked);
    expect([theme.name, theme.mode]).toEqual([name, mode]);
  });

  it('knows the default, and no other name', async () => {
    expect(await loadTheme('Nemo')).toBe(defaultTheme);
    for (const name of ['', 'constructor', 'solarized']) {
      expect(await loadTheme(name)).toBeUndefined();
    }
  });
});
