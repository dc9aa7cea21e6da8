import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { contrast, distance, lch, over, vary } from '../color.js';
import { hues, modes, propertyOf, statuses, tokens, type Colors } from '../model.js';
import { brokenPromises } from '../testing/promise.js';
import { deriveTheme } from './derive.js';
import { TINT } from './text.js';

const hex = fc.uint8Array({ minLength: 3, maxLength: 3 }).map((bytes) => {
  return `#${Buffer.from(bytes).toString('hex')}`;
});
const someColors = fc.dictionary(fc.constantFrom(...tokens, ...hues), hex, { maxKeys: 30 });
const derive = (colors: Colors, options = {}) =>
  deriveTheme({ version: 1, name: 'Test', dark: { colors } }, options);

describe('deriveTheme', () => {
  it('holds the contrast promise and keeps the background, whatever the palette', () => {
    fc.assert(
      fc.property(hex, someColors, fc.constantFrom(...modes), (background, colors, mode) => {
        const scheme = { colors: { ...colors, background } };
        const { theme } = deriveTheme({ version: 1, name: 'Random', [mode]: scheme });
        expect(theme[mode]['--nemo-color-background']).toBe(background);
        expect(brokenPromises(theme)).toEqual([]);
      }),
      { seed: 9, numRuns: 150 },
    );
  });

  it.each(['#000000', '#ffffff', '#757575', '#767676', '#ff0000', '#0000ff'])(
    'holds it when every colour is %s',
    (color) => {
      const { theme } = derive(Object.fromEntries([...tokens, ...hues].map((key) => [key, color])));
      expect(brokenPromises(theme)).toEqual([]);
    },
  );

  it('tells series apart on mid-tone backgrounds, where few colours reach 3:1', () => {
    const midTone = hex.map((color) => vary(color, { l: 0.57 }));
    fc.assert(
      fc.property(midTone, someColors, (background, colors) => {
        expect(brokenPromises(derive({ ...colors, background }).theme)).toEqual([]);
      }),
      { seed: 9, numRuns: 40 },
    );
  });

  it('fills in every token of both modes from nothing', () => {
    const { theme } = deriveTheme({ version: 1, name: 'Empty' });
    for (const mode of modes) expect(Object.keys(theme[mode])).toEqual(tokens.map(propertyOf));
  });

  it('moves a colour in lightness only, no further than needed, and says so', () => {
    const { theme, adjustments } = derive({ background: '#101418', primary: '#2a4a7f' });
    const to = theme.dark['--nemo-color-primary'];
    expect(adjustments).toEqual([{ mode: 'dark', token: 'primary', from: '#2a4a7f', to }]);
    expect(Math.abs(lch(to).h - lch('#2a4a7f').h)).toBeLessThan(2);
    expect(lch(to).c).toBeCloseTo(lch('#2a4a7f').c, 2);
    expect(contrast(to, theme.dark['--nemo-color-raised'])).toBeLessThan(4.6);
  });

  it('keeps unreadable colours when asked to be exact', () => {
    const result = derive({ background: '#101418', primary: '#2a4a7f' }, { contrast: 'exact' });
    expect(result.theme.dark['--nemo-color-primary']).toBe('#2a4a7f');
    expect(result.adjustments).toEqual([]);
  });

  it('derives the missing mode with the same hues', () => {
    const { theme } = derive({ background: '#1a1b26', primary: '#7aa2f7' });
    expect(lch(theme.light['--nemo-color-background']).l).toBeGreaterThan(0.9);
    expect(Math.abs(lch(theme.light['--nemo-color-primary']).h - lch('#7aa2f7').h)).toBeLessThan(3);
  });

  it("shows the sidenav's current item on a sidebar that is as light as it would be", () => {
    const sidebar = derive({ background: '#282a36' }).theme.dark['--nemo-color-raised'];
    const { dark } = derive({ background: '#282a36', sidebar }).theme;
    expect(contrast(dark['--nemo-color-raised'], sidebar)).toBeGreaterThan(1.1);
  });

  it('keeps the first two series well apart', () => {
    const { dark } = derive({ background: '#111111', primary: '#15bdec' }).theme;
    expect(distance(dark['--nemo-color-chart-1'], dark['--nemo-color-chart-2'])).toBeGreaterThan(
      0.13,
    );
  });

  it('keeps status text readable on a tint of its fill', () => {
    const { theme } = derive({ background: '#282828', red: '#cc241d', yellow: '#554400' });
    for (const mode of modes) {
      const color = (role) => theme[mode][`--nemo-color-${role}`];
      for (const status of statuses) {
        const tint = over(color(`${status}-fill`), color('surface'), TINT);
        expect(contrast(color(status), tint)).toBeGreaterThanOrEqual(4.5);
      }
    }
  });
});
