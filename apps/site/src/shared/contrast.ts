import type { Mode, Theme } from '@nemo-web/themes/tokens';
import { defaultSyntaxColors, defaultTheme } from '@nemo-web/themes/tokens';
import { modeLrgb, modeRgb, useMode, wcagContrast } from 'culori/fn';

useMode(modeRgb);
useMode(modeLrgb);

export interface Reading {
  /** A colour role, or `syntax-` and a kind of code. */
  role: string;
  color: string;
  /** The role on which it is hardest to read, of those that it is drawn on. */
  on: string;
  ratio: number;
  needs: number;
}

const TEXT_GROUNDS = ['background', 'surface', 'sidebar', 'raised', 'selection'];
const STATUSES = ['success', 'warning', 'danger', 'info'];

export const propertyOf = (role: string): string =>
  role.startsWith('syntax-') ? `--nemo-${role}` : `--nemo-color-${role}`;

/** Every token of one mode. The default theme leaves its syntax colours to the elements. */
export function tokensOf(theme: Theme, mode: Mode): Record<string, string> {
  const syntax = Object.entries(defaultSyntaxColors).map(([kind, pair]) => [
    propertyOf(`syntax-${kind}`),
    pair[mode === 'light' ? 0 : 1],
  ]);
  return { ...defaultTheme[mode], ...Object.fromEntries(syntax), ...theme[mode] };
}

/** What a role is drawn on, and the ratio that WCAG asks there. Grounds and hairlines have none. */
function ruleOf(role: string): [grounds: string[], needs: number] | undefined {
  const text = ['foreground', 'muted-foreground', 'primary', 'accent', ...STATUSES];
  if (text.includes(role) || role.startsWith('syntax-')) return [TEXT_GROUNDS, 4.5];
  if (role === 'primary-foreground') return [['primary'], 4.5];
  if (role.endsWith('-foreground')) return [[role.replace('foreground', 'fill')], 4.5];
  return /^(focus|border-strong|chart-\d)$/.test(role) ? [['background', 'surface'], 3] : undefined;
}

/** Measures each colour that must be seen against its worst ground. */
export function measureContrast(theme: Theme, mode: Mode): Reading[] {
  const tokens = tokensOf(theme, mode);
  return Object.entries(tokens).flatMap(([property, color]) => {
    const role = property.replace(/^--nemo-(color-)?/, '');
    const [grounds, needs] = ruleOf(role) ?? [];
    if (!grounds || !needs) return [];
    const readings = grounds.map((on) => ({
      on,
      ratio: wcagContrast(color, tokens[propertyOf(on)]!),
    }));
    return { role, color, needs, ...readings.sort((a, b) => a.ratio - b.ratio)[0]! };
  });
}

/** Rounds down, so that a ratio which falls short never reads as enough. */
export function formatRatio(ratio: number): string {
  return `${(Math.floor(ratio * 10) / 10).toFixed(1)}:1`;
}
