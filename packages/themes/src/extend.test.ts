import { describe, expect, it } from 'vitest';
import { extendTheme } from './index.js';
import { brokenPromises } from './testing/promise.js';
import { defaultTheme } from './tokens/index.js';

describe('extendTheme', () => {
  it('keeps the given colours in both modes and derives their dependants', () => {
    const given = { name: 'custom', primary: '#FF6600', background: '#1A1A2E' };
    const { theme, diagnostics } = extendTheme(defaultTheme, given);
    expect(diagnostics).toEqual([]);
    expect(theme.name).toBe('custom');
    for (const colors of [theme.light, theme.dark]) {
      expect(colors).toMatchObject({
        '--nemo-color-background': '#1a1a2e',
        '--nemo-color-primary': '#ff6600',
        '--nemo-color-focus': '#ff6600',
        '--nemo-color-foreground': defaultTheme.dark['--nemo-color-foreground'],
      });
    }
    expect(brokenPromises(theme)).toEqual([]);
  });

  it.each([
    ['ring', 'focus'],
    ['primary.background', 'primary'],
    ['theme.text_muted', 'muted-foreground'],
    ['muted.foreground', 'muted-foreground'],
    ['base.red', 'danger'],
    ['danger', 'danger-fill'],
    ['accent.background', 'raised'],
    ['chart.2', 'chart-2'],
    ['--nemo-color-border', 'border'],
  ])('reads %s as %s', (key, role) => {
    const { theme } = extendTheme(defaultTheme, { [key]: '#336699' });
    expect(theme.dark[`--nemo-color-${role}`]).toBe('#336699');
  });

  it('warns of what it cannot use and of what cannot be read', () => {
    const given = { primry: '#fff', primary_hover: '#fff', danger: 'rgb(', accent: '#ffff00' };
    const { theme, diagnostics } = extendTheme(defaultTheme, given);
    expect(diagnostics.map(({ code }) => code)).toEqual([
      'unknown-color',
      'derived-color',
      'invalid-color',
      'low-contrast',
    ]);
    expect(theme.light['--nemo-color-primary']).toBe(defaultTheme.light['--nemo-color-primary']);
  });
});
